"""The analysis of a measured surface, in Fourier transforms of that surface."""

from functools import partial

import numpy as np

from api_schemas.spatial_surface import SurfaceRequest
from api_schemas.spectrum import JonswapSpectrum
from benchmarks.measure import Measurement, best_seconds
from service.analyses.directional_sea import build_directional_sea
from service.analyses.spatial_surface import analyze_surface
from service.waves.constants import FloatArray
from service.waves.spatial.grid import grid_variances

SIZE = 1024
SEA = JonswapSpectrum(kind="jonswap", hs=4, tp=8, spreading=25)  # 100 m long


def _surface(spacing: float, missing_share: float) -> FloatArray:
    generator = np.random.default_rng(0)
    amplitudes = np.sqrt(grid_variances(build_directional_sea(SEA, None)[0], SIZE, spacing))
    surface = np.fft.ifft2(amplitudes * generator.standard_normal((SIZE, 2 * SIZE)).view(np.complex128), norm="forward")
    return np.where(generator.random(surface.shape) < missing_share, np.nan, surface.real)


def measure() -> list[Measurement]:
    measurements = []
    for name, spacing, missing_share in (("5 m", 5, 0), ("10 m", 10, 0), ("5 m, 5 % missing", 5, 0.05)):
        surface = _surface(spacing, missing_share)
        transform = best_seconds(partial(np.fft.fft2, np.nan_to_num(surface)), repeats=5)
        analysis = best_seconds(partial(analyze_surface, SurfaceRequest(elevation=surface, dx=spacing)))
        detail = f"{analysis:.2f} s against {1000 * transform:.0f} ms for numpy.fft.fft2"
        title = f"Analysis of a 1024² surface at {name}, over its FFT"
        measurements.append(Measurement(title, analysis / transform, at_most=100, detail=detail))
    return measurements
