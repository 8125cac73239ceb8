"""What a sea state's answer says of the spectrum itself."""

import numpy as np

from api_schemas.sea_state import SeaStateParameters, SeaStateRequest, SeaStateSpectrum
from api_schemas.spectrum import TabulatedSpectrum
from service.analyses.results import or_null
from service.errors import InputError
from service.waves import parameters
from service.waves.dispersion import steepness, ursell_number, wavenumber
from service.waves.spectrum import Spectrum
from service.waves.spreading import mean_and_spread

DRAWN_VARIANCE = 0.99
DRAWN_FREQUENCIES = 160
POLAR_FREQUENCIES = 40
POLAR_STEP = 5.0  # degrees
_POLAR_SUBSTEPS = 25  # so that a spreading narrower than a step keeps its energy


def _direction_and_spread(spectrum: Spectrum, request: SeaStateRequest) -> tuple[float | None, float | None]:
    description = request.spectrum
    is_table = isinstance(description, TabulatedSpectrum) and description.directions is not None
    first_moment = spectrum.variances @ spectrum.spreading.moment(1, spectrum.frequencies) / spectrum.moment(0)
    mean, spread = mean_and_spread(np.asarray(first_moment))
    return (
        or_null(mean) if is_table or description.direction is not None else None,
        float(spread) if is_table or description.spreading is not None else None,
    )


def parameters_of(spectrum: Spectrum, request: SeaStateRequest, depth: float | None) -> SeaStateParameters:
    cutoff = request.cutoff_frequency or spectrum.cutoff
    if cutoff < spectrum.peak_frequency:
        raise InputError(f"is below the peak frequency of {spectrum.peak_frequency:.3g} Hz", "cutoff_frequency")
    frequencies, widths = spectrum.frequencies, spectrum.widths
    nu, epsilon = parameters.bandwidths(frequencies, widths, spectrum.truncated(cutoff).density)
    qp = parameters.peakedness(frequencies, widths, spectrum.density)
    slope = parameters.significant_slope(spectrum.hs, spectrum.tp, depth)
    mean_direction, spread = _direction_and_spread(spectrum, request)
    return SeaStateParameters(
        hs=spectrum.hs,
        tp=spectrum.tp,
        tm01=spectrum.tm01,
        tm02=spectrum.tm02,
        te=parameters.energy_period(spectrum),
        nu=float(nu),
        epsilon=float(epsilon),
        cutoff_frequency=cutoff,
        qp=float(qp),
        steepness=float(steepness(spectrum.hs, spectrum.tm02)),
        steepness_s1=float(steepness(spectrum.hs, spectrum.tm01)),
        ursell_number=float(ursell_number(spectrum.hs, spectrum.tm01, depth)),
        benjamin_feir_index=float(parameters.benjamin_feir_index(slope, qp)),
        peak_wavelength=float(2 * np.pi / wavenumber(spectrum.peak_frequency, depth)),
        mean_direction=mean_direction,
        spread=spread,
    )


def sampled(spectrum: Spectrum) -> SeaStateSpectrum:
    last = int(np.searchsorted(np.cumsum(spectrum.variances), DRAWN_VARIANCE * spectrum.moment(0)))
    top = max(spectrum.edges[last + 1], 1.5 * spectrum.peak_frequency)
    frequencies = spectrum.frequencies
    if len(frequencies) > DRAWN_FREQUENCIES:
        frequencies = np.union1d(np.linspace(0, top, DRAWN_FREQUENCIES), spectrum.peak_frequency)
    directions = rings = grid = None
    if not spectrum.spreading.is_long_crested:
        directions, rings = np.arange(0, 360, POLAR_STEP), np.linspace(0, top, POLAR_FREQUENCIES + 1)
        means = np.diff(spectrum.variance_below(rings)) / np.diff(rings)
        rings = (rings[1:] + rings[:-1]) / 2
        offsets = POLAR_STEP * ((np.arange(_POLAR_SUBSTEPS) + 0.5) / _POLAR_SUBSTEPS - 0.5)
        shares = spectrum.spreading.density(rings[:, None, None], directions[:, None] + offsets).mean(axis=2)
        totals = np.maximum(shares.sum(axis=1, keepdims=True) * POLAR_STEP, 1e-300)
        grid = np.asarray(means[:, None] * (shares / totals))
    return SeaStateSpectrum(
        frequencies=frequencies,
        density=spectrum.density_at(frequencies),
        directions=directions,
        directional_frequencies=rings,
        directional_density=grid,
    )
