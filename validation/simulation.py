"""The second-order kernels against closed forms, and simulated crests against Forristall's fits."""

from collections.abc import Iterator

import numpy as np

from api_schemas.simulation import PointSimulationRequest, PointSimulationResult
from service.analyses.simulation import simulate
from service.waves.dispersion import wavenumber
from service.waves.simulation.kernels import interaction_kernels
from validation.row import Row

FIT_ALLOWANCE = (
    0.03  # of the crest: his fits smooth simulations of many spectra, and ours has a sampling error of 0.5 %
)


def _closed_forms() -> Iterator[Row]:
    depth = 30.0
    k = float(wavenumber(0.1, depth))
    t, n = np.tanh(k * depth), 0.5 + k * depth / np.sinh(2 * k * depth)
    plus, minus = (float(kernel) / 4 for kernel in interaction_kernels(k, k * (1 + 1e-7), 1.0, depth))
    source, wave = "Second-order theory in closed form", "over the squared amplitude, 10 s in 30 m (1/m)"
    yield Row(source, f"Stokes's second harmonic {wave}", k * (3 - t**2) / (4 * t**3), plus, 1e-6)
    set_down = -(2 * n - 0.5) / (2 * (depth - n**2 * t / k))
    yield Row(source, f"Longuet-Higgins and Stewart's set-down under a group {wave}", set_down, minus, 1e-6)


def _fitted_crests() -> Iterator[Row]:
    for depth, spreading in ((None, 25), (None, None), (40, 25), (40, None)):
        spectrum = {"kind": "jonswap", "hs": 12, "tp": 14, "spreading": spreading}
        request = {"kind": "point", "spectrum": spectrum, "depth": depth, "realizations": 640, "seed": 1}
        result = simulate(PointSimulationRequest.model_validate(request))
        assert isinstance(result, PointSimulationResult)
        row = result.crest_exceedance[2]
        assert row.forristall is not None
        sea = f"{f'{depth} m' if depth else 'deep'}, {f'spreading {spreading}°' if spreading else 'long-crested'}"
        yield Row(
            "Forristall (2000): his fits against our simulation",
            f"Crest at 10⁻³, Hs 12 m, Tp 14 s, {sea} (m)",
            round(row.forristall, 2),
            round(row.second_order, 2),
            round(FIT_ALLOWANCE * row.forristall, 2),
        )


def rows() -> Iterator[Row]:
    yield from _closed_forms()
    yield from _fitted_crests()
