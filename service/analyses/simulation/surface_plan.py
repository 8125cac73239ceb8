"""The grid, the method and the cost of a simulation of surfaces."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from api_schemas.common import AnswerWarning
from api_schemas.simulation import SurfaceSimulationRequest
from service.analyses.directional_sea import build_directional_sea
from service.analyses.results import warning
from service.analyses.simulation.plan import WORKER_BASE_BYTES, SimulationPlan
from service.analyses.simulation.sea import check_group_cost, checked_band
from service.analyses.spectrum import water_depth
from service.errors import InputError
from service.waves.constants import FloatArray
from service.waves.dispersion import frequency_of, wavenumber
from service.waves.simulation.band import Band
from service.waves.simulation.ring import Ring
from service.waves.simulation.separation import nodes_needed
from service.waves.spatial.grid import grid_variances
from service.waves.spatial.moments import Moments, moments_of
from service.waves.spatial.sea import DirectionalSea

# The side of the grid in peak wavelengths, and its points in one of them.
MIN_WAVELENGTHS, FEW_WAVELENGTHS, _FAIR_WAVELENGTHS, _AMPLE_WAVELENGTHS = 2, 5, 8, 12
MIN_POINTS, FEW_POINTS, _AMPLE_POINTS = 4, 8, 20
_DEFAULT_SIZES = (256, 512, 1024)
_MAX_RING = 511.5  # steps: the products of its fields fill a grid of 2048²
_LEAST_BAND_SHARE = 1e-6  # of the variance
_NOTABLY_LOWER = 0.95  # of the cutoff

# Seconds on one core of an AMD EPYC with AVX-512, and bytes.
_PAIR_SECONDS, _DEEP_NODE_SECONDS, _FINITE_NODE_SECONDS = 1e-9, 80e-9, 115e-9
_CELL_SECONDS, _LEVEL_CELL_SECONDS, _LEVEL_SECONDS = 130e-9, 25e-9, 0.6e-3
_CELL_BYTES, _FIELD_BYTES, _NODE_BYTES = 110, 170, 3


@dataclass(frozen=True)
class SurfaceLayout:
    sea: DirectionalSea
    moments: Moments  # in the band of Romero and Melville (2011), whose phase marks the crests
    band: Band
    size: int
    spacing: float  # m
    ring: Ring
    warnings: list[AnswerWarning]

    @property
    def step(self) -> float:
        """Of the grid of wavenumbers (rad/m)."""
        return 2 * math.pi / (self.size * self.spacing)

    @cached_property
    def variances(self) -> FloatArray:
        return grid_variances(self.sea, self.size, self.spacing)

    @property
    def component_count(self) -> int:
        return int(np.count_nonzero(self.ring.table_of(self.variances)[self.ring.is_inside]))


def _grid(request: SurfaceSimulationRequest, wavelength: float, shortest: float) -> tuple[int, float]:
    """By default four points span the `shortest` interacting wave (m), so that its harmonic is resolved too."""
    fine = min(shortest / 4, wavelength / _AMPLE_POINTS)
    wanted = _AMPLE_WAVELENGTHS * wavelength / (request.spacing or fine)
    size = request.size or next((size for size in _DEFAULT_SIZES if size >= wanted), _DEFAULT_SIZES[-1])
    spacing = min(max(fine, _FAIR_WAVELENGTHS * wavelength / size), wavelength / FEW_POINTS)
    decimals = 2 - math.floor(math.log10(spacing))
    return size, request.spacing or math.floor(spacing * 10**decimals) / 10**decimals


def _checked_grid(size: int, spacing: float, wavelength: float) -> list[AnswerWarning]:
    peak = f"the peak wavelength of {wavelength:.4g} m"
    if spacing > (coarsest := wavelength / max(MIN_POINTS, size * MIN_POINTS / (2 * _MAX_RING))):
        raise InputError(f"is {spacing:g} m, but must be at most {coarsest:.3g} m for {peak}", "spacing")
    side = f"{size} points {spacing:g} m apart span {size * spacing:.4g} m"
    if size * spacing < MIN_WAVELENGTHS * wavelength:
        raise InputError(f"{side}, but must span {MIN_WAVELENGTHS} times {peak}; raise size or spacing", "size")
    warnings = []
    if size * spacing < FEW_WAVELENGTHS * wavelength:
        message = f"{side}, under {FEW_WAVELENGTHS} times {peak}. That resolves the spectrum coarsely and cuts crests."
        warnings.append(warning("small_grid", message))
    if spacing > wavelength / FEW_POINTS:
        message = f"Fewer than {FEW_POINTS} points span {peak}, so high crests and their contours come out short."
        warnings.append(warning("coarse_grid", message))
    return warnings


def _band_passed_moments(sea: DirectionalSea) -> Moments:
    in_band = sea.in_own_axes().folded().band_passed(sea.peak_wavenumber)
    if in_band.variance < _LEAST_BAND_SHARE * sea.spectrum.sigma**2 or not in_band.k1.any():
        raise InputError(f"has no waves near its peak wavenumber of {sea.peak_wavenumber:.4g} rad/m", "spectrum")
    return moments_of(in_band)


def surface_layout(request: SurfaceSimulationRequest) -> SurfaceLayout:
    depth = water_depth(request.spectrum, request.depth)
    sea, warnings = build_directional_sea(request.spectrum, depth)
    band, wavelength = checked_band(sea.spectrum, request), 2 * math.pi / sea.peak_wavenumber
    low, high = wavenumber(np.array([band.low_cutoff, band.cutoff]), depth).tolist()
    size, spacing = _grid(request, wavelength, 2 * math.pi / high)
    warnings += _checked_grid(size, spacing, wavelength)
    step = 2 * math.pi / (size * spacing)
    if high > (held := step * min((size + 1) // 2 - 0.5, _MAX_RING)):
        cutoff = float(frequency_of(held, depth))
        if cutoff < _NOTABLY_LOWER * band.cutoff:
            message = (
                f"The grid lets waves interact up to {cutoff:.3g} Hz only, not {band.cutoff:.3g} Hz, so the skewness "
                "and the highest crests may be too low. Use a finer spacing."
            )
            warnings.append(warning("cutoff_lowered", message))
        high, band = held, replace(band, cutoff=cutoff)
    if max(low, step) >= high:
        raise InputError("leaves no wave on this grid to interact", "cutoff" if step >= high else "low_cutoff")
    ring = Ring(low / step, high / step, None if depth is None else depth * step)
    return SurfaceLayout(sea, _band_passed_moments(sea), band, size, spacing, ring, warnings)


def plan_surface(request: SurfaceSimulationRequest, seed: int) -> SimulationPlan:
    layout = surface_layout(request)
    ring, cells, field_cells = layout.ring, layout.size**2, (4 * layout.ring.reach + 1) ** 2
    if not layout.variances.sum() > 0.5 * layout.sea.spectrum.sigma**2:
        raise InputError("the grid holds under half of the variance; use a finer spacing or a larger size", "spacing")
    # The pair sum is exact, so it also serves a grid so small, or a sea so narrow, that it is the faster.
    pair_seconds = _PAIR_SECONDS * layout.component_count**2
    node_seconds = field_cells * (_DEEP_NODE_SECONDS if ring.depth is None else _FINITE_NODE_SECONDS)
    nodes = nodes_needed(ring, ring.table_of(layout.variances), most=pair_seconds / node_seconds)
    seconds = (
        (pair_seconds if nodes is None else nodes * node_seconds)
        + _CELL_SECONDS * cells
        + (_LEVEL_CELL_SECONDS * cells + _LEVEL_SECONDS) * len(request.thresholds)
    )
    check_group_cost(seconds, "water this shallow needs the pair sum, so use a smaller size or a lower cutoff", "size")
    field_bytes = (_FIELD_BYTES + _NODE_BYTES * (nodes or 0)) * field_cells
    return SimulationPlan(
        request=request,
        seed=seed,
        group_size=1,
        nodes=nodes,
        cpu_seconds=seconds * request.realizations,
        memory_bytes=WORKER_BASE_BYTES + _CELL_BYTES * cells + field_bytes,
    )
