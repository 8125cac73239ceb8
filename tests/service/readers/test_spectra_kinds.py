"""The ways in which spectra could be misread without a word: partitions, sites, units, flags, times and directions."""

from datetime import datetime

import numpy as np
import pandas as pd
import pytest

from api_schemas.arrays import iso_times
from tests.service.readers.test_spectra_formats import answer_to, assert_is_the_sea, codes, table
from tests.support import histories
from tests.support import spectra_files as made
from tests.support.files import netcdf, refusal, workbook, zipped
from tests.support.spectra_files import DIRECTIONS, FREQUENCIES, HS, MEAN_DIRECTION, R1, SPREAD, TIME, TIMES, S, line

AXES = {"time": TIME, "freq": ("freq", FREQUENCIES, {"units": "Hz"})}
PER_HZ, PER_DEGREE = {"units": "m2 s"}, {"units": "m2 s degree-1"}
LOW = FREQUENCIES < 0.11


def directional(values=None, unit=PER_DEGREE, angles=DIRECTIONS, name="efth", **attributes):
    density = made.directional() if values is None else values
    return netcdf(AXES | {"dir": ("dir", angles, attributes), name: ("time freq dir", density, unit)})


def long_table(**columns):
    """A row for each time and frequency."""
    rows = {"time": np.repeat(TIMES, 30), "f (Hz)": np.tile(FREQUENCIES, 2), "S (m2/Hz)": S.ravel()}
    return pd.DataFrame(rows | columns).dropna(axis=1, how="all")


def wide_table(density=S, **columns):
    return pd.DataFrame(
        {"time": TIMES, **columns, **{f"{f:.6f} Hz": row for f, row in zip(FREQUENCIES, density.T, strict=True)}}
    )


def csv(*frames):
    return "# Density in m2/Hz\n" + pd.concat(frames).to_csv(index=False)


@pytest.mark.parametrize(
    "make",
    [
        lambda: netcdf(AXES | {"efth": ("part time freq", np.array([S * LOW, S * ~LOW]), PER_HZ)}),
        lambda: netcdf(AXES | {"efth": ("time partition freq", np.stack([S, S * LOW, S * ~LOW], 1), PER_HZ)}),
        lambda: netcdf(
            AXES | {"efth": ("time freq wave_system", np.stack([S * LOW, S * ~LOW, S * np.nan], 2), PER_HZ)}
        ),
        lambda: netcdf(
            AXES
            | {
                "n": ("n", [0, 1], {"long_name": "spectral partition"}),
                "efth": ("n time freq", np.array([S * LOW, S * ~LOW]), PER_HZ),
            }
        ),
        lambda: csv(
            *(long_table(partition=n, **{"S (m2/Hz)": (S * part).ravel()}) for n, part in enumerate([LOW, ~LOW]))
        ),
        lambda: csv(wide_table(S * LOW, part="swell"), wide_table(S * ~LOW, part="sea")),
        lambda: csv(
            long_table(
                **{"S (m2/Hz)": None, "swell (m2/Hz)": (S * LOW).ravel(), "wind sea (m2/Hz)": (S * ~LOW).ravel()}
            )
        ),
    ],
)
def test_partitions_make_one_sea(make):
    answer = answer_to(make())
    assert_is_the_sea(answer.columns, has_directions=False)
    assert (len(answer.overall), codes(answer)) == (1, ["partitions_added"])


def test_a_total_beside_its_parts_is_read_alone():
    answer = answer_to(csv(long_table(**{"swell (m2/Hz)": (S * LOW).ravel()})))
    assert_is_the_sea(answer.columns, has_directions=False)


@pytest.mark.parametrize("name", ["station_id", "Buoy", "STN", "platform", "id"])
@pytest.mark.parametrize("layout", [long_table, wide_table])
def test_sites_in_one_table(name, layout):
    frames = [layout(**{name: site}) for site in ("A", "B")]
    later = [each.assign(time=each.time.str.replace("01-13", "01-14")) for each in frames]
    assert [(each.site, each.count) for each in answer_to(csv(*frames, *later)).overall] == [("A", 4), ("B", 4)]


def test_files_of_different_places_are_different_sites():
    def at(longitude):
        return netcdf(AXES | {"ef": ("time freq", S, PER_HZ), "lat": ("", 60.0, {}), "lon": ("", longitude, {})})

    assert [each.site for each in answer_to(at(2.0), at(3.0)).overall] == ["60N 2E", "60N 3E"]
    assert len(answer_to(at(2.0), at(2.01)).overall) == 1
    assert [each.site for each in answer_to(*(f"# Station: {n}\n{csv(wide_table())}" for n in "AB")).overall] == [
        "A",
        "B",
    ]


def test_layers_and_axes_under_other_names():
    layers = np.array([[S[0], S[0] * np.nan], [S[1] * np.nan, S[1]]])
    assert_is_the_sea(answer_to(netcdf(AXES | {"ef": ("time expver freq", layers, PER_HZ)})).columns, False)
    variables = {"t": ("obs", *TIME[1:]), "frequency": ("bin", FREQUENCIES, {}), "Szz": ("obs bin", S, PER_HZ)}
    assert_is_the_sea(answer_to(netcdf(variables)).columns, False)


def test_an_empty_density_gives_way_to_a_full_one():
    answer = answer_to(netcdf(AXES | {"density": ("time freq", S * np.nan, PER_HZ), "c11": ("time freq", S, PER_HZ)}))
    assert_is_the_sea(answer.columns, False)
    assert codes(answer) == ["density_replaced"]


ACTION = S / (2 * np.pi * FREQUENCIES)


@pytest.mark.parametrize(
    ("make", "expected"),
    [
        (lambda: table("f (Hz),action density (m2 s/Hz)\n", FREQUENCIES, ACTION[1]), []),
        (lambda: table("f (Hz),N (m^2 s^2)\n", FREQUENCIES, ACTION[1]), ["action_density"]),
        (
            lambda: table("omega (rad/s),N (m2 s2/rad2)\n", 2 * np.pi * FREQUENCIES, ACTION[1] / 2 / np.pi),
            ["action_density"],
        ),
        (lambda: netcdf(AXES | {"wave_action": ("freq", ACTION[1], {"units": "m2 s2"})}), ["action_density"]),
        (lambda: netcdf(AXES | {"spec": ("freq", ACTION[1], {"units": "m2 s Hz-1"})}), []),
    ],
)
def test_action_density(make, expected):
    answer = answer_to(make())
    assert (answer.columns.hs.tolist(), codes(answer)) == (pytest.approx([4], rel=1e-4), expected)


def test_swan_action_density():
    header = made.swan().partition("QUANT")[0] + "QUANT\n 1\nAcDens\nm2s/Hz\n-99\n20200113.000000\nLOCATION 1\n"
    assert answer_to(header + line(ACTION[1], "\n")).columns.hs == pytest.approx([4], rel=1e-4)


@pytest.mark.parametrize("unit", ["m2/s4/Hz", "m2 s-2 Hz-1", "(m/s)^2/Hz", "m3", "Pa2/Hz"])
def test_the_spectrum_of_another_quantity_is_refused(unit):
    assert "not a unit of spectral density" in refusal(
        answer_to, netcdf(AXES | {"spec": ("time freq", S, {"units": unit})})
    )


@pytest.mark.parametrize("unit", [{}, PER_HZ])
def test_a_directional_density_must_say_what_angle_it_is_per(unit):
    assert refusal(answer_to, directional(unit=unit)).startswith("density_per:")
    assert_is_the_sea(answer_to(directional(unit=unit), density_per="degree").columns)


@pytest.mark.parametrize(
    ("angles", "attributes"),
    [
        (DIRECTIONS + 180, {"long_name": "direction waves travel towards, clockwise from north"}),
        (DIRECTIONS + 180, {"comment": "going to", "units": "degree"}),
        (DIRECTIONS + 180, {"units": "degrees (oceanographic convention)"}),
        (DIRECTIONS, {"long_name": "direction from which waves come, relative to true north"}),
        (270 - DIRECTIONS, {"description": "anticlockwise from east"}),
        (np.radians(DIRECTIONS), {"units": "rad", "standard_name": "sea_surface_wave_from_direction"}),
    ],
)
def test_the_convention_in_any_attribute(angles, attributes):
    answer = answer_to(directional(angles=angles, **attributes))
    assert_is_the_sea(answer.columns)
    assert codes(answer) == []


def test_radians_without_a_unit():
    answer = answer_to(directional(angles=np.radians(DIRECTIONS)))
    assert_is_the_sea(answer.columns)
    assert codes(answer) == ["radians_assumed", "direction_assumed"]


def test_a_single_direction():
    def answer(attributes, angle, **options):
        return answer_to(directional(S[..., None], attributes, [angle]), **options)

    assert_is_the_sea(answer(PER_HZ, 0.0).columns, has_directions=False)
    assert answer(PER_HZ, 300.0).columns.mean_direction == pytest.approx([300, 300])
    assert codes(answer(PER_DEGREE, 0.0)) == ["single_direction"]
    assert refusal(answer, {"units": "m2 s rad-1"}, 0.0).startswith("unit:")
    assert answer({"units": "m2 s rad-1"}, 0.0, unit="m").columns.hs == pytest.approx(HS)


def test_fourier_coefficients():
    answer = answer_to(made.sofar())
    assert_is_the_sea(answer.columns)
    assert (answer.source.format, codes(answer)) == ("sofar_netcdf", ["direction_assumed"])
    north, east = R1 * np.cos(np.radians(MEAN_DIRECTION)), R1 * np.sin(np.radians(MEAN_DIRECTION))
    assert_is_the_sea(answer_to(csv(long_table(a1=north, b1=east)), direction_convention="from").columns)
    stated = {"comment": "nautical, coming from"}
    assert_is_the_sea(answer_to(made.frequency_netcdf("ef", a1=(north, stated), b1=(east, stated))).columns)


def test_a_mean_direction_and_spread_in_radians():
    columns = {"Dir towards (rad)": np.radians(MEAN_DIRECTION - 180), "spread_rad": np.radians(SPREAD)}
    assert_is_the_sea(answer_to(csv(long_table(**columns))).columns)


@pytest.mark.parametrize(
    "make",
    [
        lambda: csv(wide_table(qc=[1, 4])),
        lambda: csv(long_table(flag=np.repeat(["good", "bad"], 30))),
        lambda: csv(long_table(qc=[1] * 45 + [4] + [1] * 14)),
        lambda: netcdf(AXES | {"ef": ("time freq", S, PER_HZ), "quality_flag": ("time", [1, 4], {})}),
        lambda: netcdf(AXES | {"ef": ("time freq", S, PER_HZ), "ef_qc": ("time freq", 1 + 3 * (S.max() == S), {})}),
    ],
)
def test_a_flagged_spectrum_is_left_out_and_named(make):
    answer = answer_to(make())
    assert answer.columns.hs == pytest.approx([2, np.nan], rel=1e-4, nan_ok=True)
    assert "flagged_values" in codes(answer)
    assert answer_to(make(), good_flags="all").columns.hs == pytest.approx(HS, rel=1e-4)


def test_a_peak_above_a_careless_valid_max_is_kept():
    answer = answer_to(netcdf(AXES | {"ef": ("time freq", S, PER_HZ | {"valid_max": 10.0})}))
    assert (answer.columns.hs, codes(answer)) == (pytest.approx(HS), ["beyond_valid_range"])


@pytest.mark.parametrize(
    ("coding", "form"),
    [
        (1, "%Y%m%d.%H%M%S"),
        (2, "'%d-%b-%y %H:%M:%S'"),
        (3, "%m/%d/%y.%H:%M:%S"),
        (5, "%y/%m/%d %H:%M:%S"),
        (6, "%y%m%d%H%M"),
    ],
)
def test_swans_time_codings(coding, form):
    text = made.swan().replace("TIME\n 1", f"TIME\n {coding} time coding option")
    for hour in (0, 3):
        text = text.replace(f"20200113.0{hour}0000", datetime(2004, 3, 5, hour).strftime(form))
    assert iso_times(answer_to(text).columns.time) == ["2004-03-05T00:00:00Z", "2004-03-05T03:00:00Z"]


def test_swans_times_of_day_count_on_past_midnight():
    text = made.swan().replace("TIME\n 1", "TIME\n 4").replace("20200113.000000", "22:00:00")
    answer = answer_to(text.replace("20200113.030000", "01:00:00"))
    assert (answer.columns.stands_for.tolist(), codes(answer)) == ([10800] * 2, ["no_date"])


def test_a_zone_above_spectra_and_a_later_sheet():
    assert (
        iso_times(answer_to("# Time zone: UTC+3\n" + csv(wide_table()).replace("Z,", ",")).columns.time)[1] == TIMES[0]
    )
    rows = [["frequency (Hz)", "density (m2/Hz)"], *zip(FREQUENCIES, S[1], strict=True)]
    assert answer_to(workbook(costs=[[n, n] for n in range(5)], waves=rows)).columns.hs == pytest.approx([4])


def test_obscape():
    answer = answer_to(zipped({"README.txt": "Two spectra", "a.csv": made.obscape(0), "b.csv": made.obscape(1)}))
    assert_is_the_sea(answer.columns)
    assert (answer.source.format, answer.columns.site, codes(answer)) == ("obscape", ["Pier"] * 2, [])
    assert "do not fit its axis" in refusal(answer_to, made.obscape(0)[:-900].rpartition("\n")[0])


@pytest.mark.parametrize("scale", [1, 1e4])
def test_awac_in_either_unit(scale):
    answer = answer_to(made.awac(scale))
    assert_is_the_sea(answer.columns)
    assert codes(answer) == []


def test_awac_with_a_damaged_sentence_and_as_a_history():
    answer = answer_to(made.awac().replace("PNORE,011320,000000", "PNORE,011320,000001"))
    assert (answer.columns.hs, codes(answer)) == (pytest.approx([4]), ["damaged_sentences"])
    history = histories.read(made.awac(), conditions=True).request
    assert (iso_times(history.time), history.hs.tolist(), history.period.tolist()) == (TIMES, HS, [7.25] * 2)
    assert history.direction.tolist() == [300] * 2


@pytest.mark.parametrize(
    ("name", "count", "hs", "direction"),
    [
        ("nortec_awac.nmea", 10, 2.543, None),
        ("octopusfile.oct", 5, 2.834, 247),
        ("19800102_123456_Obscape2d_course.csv", 1, 0.0625, 22),
        ("1d_spec.nc", 72, 7.003, 178),
    ],
)
def test_public_files_of_spectra(shared_data, name, count, hs, direction):
    columns = answer_to((shared_data / "formats" / name).read_bytes()).columns
    assert (len(columns.hs), columns.hs.max()) == (count, pytest.approx(hs, rel=2e-3))
    assert direction is None or columns.mean_direction[columns.hs.argmax()] == pytest.approx(direction, abs=0.6)


@pytest.mark.parametrize(
    ("name", "site", "count", "hs"), [("waves.dfs0", None, 24, 0.091), ("TBL2NS.tbl", 1, 7, 3.191)]
)
def test_public_histories(shared_data, name, site, count, hs):
    history = histories.read((shared_data / "formats" / name).read_bytes(), site=site).request
    assert (len(history.hs), history.hs.max()) == (count, pytest.approx(hs, abs=5e-4))


def two_columns(header, *columns):
    return f"{header}\n" + "".join(line(row, ",", ".9E") for row in zip(*columns, strict=True))


PERIODS, HALF_WIDTHS = 1 / FREQUENCIES, np.gradient(FREQUENCIES) / 2


@pytest.mark.parametrize(
    "make",
    [
        lambda: two_columns("period (s),S (m2/Hz)", PERIODS, S[0]),
        lambda: two_columns("T [s],E [m2/s]", PERIODS, S[0] * FREQUENCIES**2),
        lambda: two_columns("f (mHz),S (m2/Hz)", 1000 * FREQUENCIES, S[0]),
        lambda: two_columns(
            "f_low (Hz),f_high (Hz),S (m2/Hz)", FREQUENCIES - HALF_WIDTHS, FREQUENCIES + HALF_WIDTHS, S[0]
        ),
        lambda: f"# Density (m2/Hz) by period (s)\ntime,{line(PERIODS, ',')}{TIMES[0]},{line(S[0], ',')}",
        lambda: netcdf({"time": TIME, "period": ("period", PERIODS, {"units": "s"}), "ef": ("time period", S, PER_HZ)}),
    ],
)
def test_other_axes_than_hertz(make):
    found, plain = answer_to(make()).columns, answer_to(two_columns("f (Hz),S (m2/Hz)", FREQUENCIES, S[0])).columns
    assert (found.hs[0], found.tm02[0]) == pytest.approx((plain.hs[0], plain.tm02[0]), rel=1e-4)


def test_a_density_by_period_must_say_what_it_is_per():
    assert "m²/Hz or in m²/s" in refusal(answer_to, two_columns("period,density", PERIODS, S[0]))
