"""Forristall's (1978) Tables 2 and 3, every cell, in units of √m0."""

from collections.abc import Iterator

from service.waves.distributions import mean_of_highest
from service.waves.maximum import asymptotic_expected_largest, expected_largest
from service.waves.models import HEIGHT_MODELS, SeaStates
from validation.row import Row

# The paper's Rayleigh columns are less exact than its empirical ones: its √(2π) is 2.506, for 2.5066.
TOLERANCES = {"forristall": 0.001, "rayleigh": 0.004}
RATIO_TOLERANCE = 0.001

# p, H(1/p) empirical, H(1/p) Rayleigh, their ratio. The paper rounds p; these are the fractions that it stands for.
TABLE_2 = (
    (100, 6.108, 6.672, 0.915),
    (20, 5.192, 5.617, 0.924),
    (10, 4.733, 5.091, 0.930),
    (5, 4.214, 4.500, 0.936),
    (4, 4.029, 4.291, 0.939),
    (1 / 0.3, 3.870, 4.113, 0.941),
    (3, 3.774, 4.005, 0.942),
    (2.5, 3.599, 3.810, 0.945),
    (2, 3.370, 3.553, 0.949),
    (1 / 0.6, 3.165, 3.326, 0.952),
    (1 / 0.7, 2.974, 3.117, 0.954),
    (1 / 0.8, 2.792, 2.916, 0.957),
    (1 / 0.9, 2.610, 2.718, 0.960),
    (1, 2.413, 2.506, 0.963),
)
# N, empirical exact, empirical asymptotic, Rayleigh exact, Rayleigh asymptotic, ratio.
TABLE_3 = (
    (1, 2.413, None, 2.506, None, 0.963),
    (2, 3.084, None, 3.241, None, 0.952),
    (5, 3.887, None, 4.135, None, 0.940),
    (10, 4.422, 4.508, 4.740, 4.831, 0.933),
    (20, 4.904, 4.978, 5.289, 5.368, 0.927),
    (50, 5.475, 5.534, None, 6.008, 0.921),
    (100, None, 5.917, None, 6.449, 0.918),
    (200, None, 6.274, None, 6.862, 0.914),
    (500, None, 6.714, None, 7.379, 0.910),
    (1000, None, 7.027, None, 7.744, 0.907),
    (2000, None, 7.325, None, 8.095, 0.905),
    (5000, None, 7.699, None, 8.533, 0.902),
    (10_000, None, 7.969, None, 8.853, 0.900),
    (20_000, None, 8.229, None, 9.161, 0.898),
    (50_000, None, 8.560, None, 9.552, 0.896),
    (100_000, None, 8.801, None, 9.837, 0.895),
)
_LAWS = {name: HEIGHT_MODELS[name](SeaStates(hs=4.0)) for name in TOLERANCES}


def _table_2() -> Iterator[Row]:
    source = "Forristall (1978), Table 2"
    for one_in, *published, ratio in TABLE_2:
        ours = [mean_of_highest(law, one_in) for law in _LAWS.values()]
        for name, printed, value in zip(_LAWS, published, ours, strict=True):
            yield Row(source, f"H(1/{one_in:.4g}), {name}", printed, value, TOLERANCES[name])
        yield Row(source, f"H(1/{one_in:.4g}), ratio", ratio, ours[0] / ours[1], RATIO_TOLERANCE)


def _table_3() -> Iterator[Row]:
    source = "Forristall (1978), Table 3"
    methods = {"exact": expected_largest, "asymptotic": asymptotic_expected_largest}
    columns = [(name, method) for name in _LAWS for method in methods]
    for count, *published, ratio in TABLE_3:
        ours = {(name, method): float(methods[method](_LAWS[name], float(count))) for name, method in columns}
        for (name, method), printed in zip(columns, published, strict=True):
            if printed is not None:
                yield Row(source, f"N = {count:,}, {name}, {method}", printed, ours[name, method], TOLERANCES[name])
        method = "asymptotic" if published[2] is None else "exact"
        value = ours["forristall", method] / ours["rayleigh", method]
        yield Row(source, f"N = {count:,}, ratio", ratio, value, RATIO_TOLERANCE)


def rows() -> list[Row]:
    return [*_table_2(), *_table_3()]
