"""Tables and figures of the spatial statistics of a spectrum, and those that a surface shares with them."""

import re
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

import numpy as np
from pydantic import BaseModel

from api_schemas.spatial import SpatialSpectrumAnswer
from api_schemas.spatial_results import (
    JointDensity,
    SpatialBand,
    SpatialDistributions,
    SpatialMoments,
    SpatialParameters,
    SpatialSpectrum,
)
from service.errors import InputError
from service.figures import style
from service.figures.hmax import statistics_of
from service.figures.views import Table, View
from service.waves.constants import FloatArray

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

MEASURED: dict[str, Any] = {"linestyle": "", "marker": "o", "markersize": 4, "color": style.INK, "label": "Measured"}
ZERO_PHASE = "Linear, lines of zero phase"
SLOPE_THRESHOLD = "Threshold over mean wavenumber × √m00 (-)"
_JOINT_LEVELS = np.array([0.02, 0.1, 0.3, 0.5, 0.7, 0.9])  # of the theory's peak
_SPECTRUM_LEVELS = np.array([0.01, 0.02, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 1.0])
_POLAR_REACH = 3.0  # in kp


class SpatialAnswer(Protocol):
    parameters: SpatialParameters
    band: SpatialBand | None
    moments: SpatialMoments
    distributions: SpatialDistributions
    spectrum: SpatialSpectrum


class _Curves(NamedTuple):
    """A one-dimensional distribution: its field, its axis's field, and each theory's field and name."""

    field: str
    axis: str
    title: str
    x: str
    y: str
    theories: dict[str, str]
    floor: float


class _Joint(NamedTuple):
    field: str
    title: str
    x: str
    y: str
    unit: str


_CURVES = (
    _Curves(
        "elevation",
        "elevation",
        "Surface elevation",
        "Elevation over Hs/4 (-)",
        "Probability density (-)",
        {"gaussian": "Gaussian", "tayfun": "Tayfun"},
        1e-6,
    ),
    _Curves(
        "heights",
        "height",
        "Wave heights along the dominant direction",
        "Wave height (m)",
        "Probability of exceedance (-)",
        {"rayleigh": "Rayleigh", "forristall": "Forristall", "boccotti": "Boccotti", "tayfun": "Tayfun"},
        1e-6,
    ),
    _Curves(
        "slope",
        "slope",
        "Local wave slope",
        "Slope a|k| (-)",
        "Probability density (-)",
        {"longuet_higgins": "Longuet-Higgins", "xu": "Xu et al.", "rayleigh": "Rayleigh"},
        1e-3,
    ),
)
_JOINTS = (
    _Joint(
        "amplitude_wavelength",
        "Local amplitude and wavelength",
        "Wavelength over the mean (-)",
        "Amplitude over the mean (-)",
        "-",
    ),
    _Joint("wavenumber", "Local wavenumber", "Along the waves, k1 (rad/m)", "Across the waves, k2 (rad/m)", "m²/rad²"),
    _Joint("slope_vector", "Local slope vector", "Along the waves, a k1 (-)", "Across the waves, a k2 (-)", "-"),
)


def _unit(model: type[BaseModel], name: str) -> str:
    units = re.findall(r"\(([^()]*)\)\.$", model.model_fields[name].description or "")
    return units[0] if units else "-"


def rows_table(model: type[BaseModel], rows: Sequence[BaseModel]) -> Table:
    """A column for each field, with the unit that the field's description ends in."""
    labels = {name: name.replace("_", " ").capitalize() if len(name) > 2 else name for name in model.model_fields}
    return {f"{label} ({_unit(model, name)})": [getattr(row, name) for row in rows] for name, label in labels.items()}


def fields_table(**parts: BaseModel | None) -> Table:
    """A row for each field of each part."""
    rows = [
        (f"{prefix}.{name}", value, _unit(type(part), name))
        for prefix, part in parts.items()
        if part is not None
        for name, value in part
    ]
    names, values, units = zip(*rows, strict=True)
    return {"Parameter": names, "Value": values, "Unit": [None if unit == "-" else unit for unit in units]}


def length_axes(figure: "Figure", title: str, position: int = 111, x: str = "Threshold over √m00 (-)") -> "Axes":
    axes = style.labeled_axes(figure, title, x, "Length per unit area (1/m)", position)
    axes.set_yscale("log")
    return axes


def draw_lengths(figure: "Figure", levels: Sequence[Any], panels: dict[str, dict[str, str]], **axis: str) -> None:
    """`panels` maps each title to its curves, and each curve's field to its name."""
    figure.set_size_inches(10, 4.8)
    levels = sorted(levels, key=lambda level: level.threshold)
    for position, (title, curves) in enumerate(panels.items(), 121):
        axes = length_axes(figure, title, position, **axis)
        for index, (field, name) in enumerate(curves.items()):
            if getattr(levels[0], field) is None:
                continue
            look = MEASURED if name == "Measured" else {"label": name, "marker": ".", **style.line(index)}
            axes.plot(
                [level.threshold for level in levels], [getattr(level, field) or np.nan for level in levels], **look
            )


def _curves_table(curves: _Curves, answer: SpatialAnswer) -> Table:
    law = getattr(answer.distributions, curves.field)
    names = curves.theories | ({} if law.measured is None else {"measured": "Measured"})
    columns = {f"{name}, {curves.y.lower()}": getattr(law, field) for field, name in names.items()}
    return {curves.x: getattr(law, curves.axis), **columns}


def _draw_curves(curves: _Curves, figure: "Figure", answer: SpatialAnswer) -> None:
    law = getattr(answer.distributions, curves.field)
    x, axes = getattr(law, curves.axis), style.labeled_axes(figure, curves.title, curves.x, curves.y)
    for index, (field, name) in enumerate(curves.theories.items()):
        axes.semilogy(x, _positive(getattr(law, field)), label=name, **style.line(index))
    if law.measured is not None:
        axes.semilogy(x, _positive(law.measured), **MEASURED)
    top = 2 * max(getattr(law, field).max() for field in curves.theories)
    axes.set_ylim(min(curves.floor, top / 1e4), top)


def _positive(values: FloatArray) -> FloatArray:
    return np.where(values > 1e-30, values, np.nan)


def _joint_of(joint: _Joint, answer: SpatialAnswer) -> JointDensity:
    law: JointDensity | None = getattr(answer.distributions, joint.field)
    if law is None:
        raise InputError(f"a sea this narrow or long-crested has no {joint.field} density", "view")
    return law


def _joint_table(joint: _Joint, answer: SpatialAnswer) -> Table:
    law = _joint_of(joint, answer)
    x, y = np.meshgrid(law.x, law.y)
    grids = {"Density in theory": law.theory, "Measured density": law.measured}
    columns = {f"{name} ({joint.unit})": grid.ravel() for name, grid in grids.items() if grid is not None}
    return {joint.x: x.ravel(), joint.y: y.ravel(), **columns}


def _draw_joint(joint: _Joint, figure: "Figure", answer: SpatialAnswer) -> None:
    law, axes = _joint_of(joint, answer), style.labeled_axes(figure, joint.title, joint.x, joint.y)
    levels = max(law.theory.max(), 1e-30) * np.append(_JOINT_LEVELS, 1)
    filled = axes.contourf(law.x, law.y, law.theory, levels, colors=style.ramp(len(levels) - 1), alpha=0.75)
    figure.colorbar(filled, label=f"Probability density in theory ({joint.unit})", format="%.3g")
    if law.measured is not None:
        axes.contour(law.x, law.y, law.measured, levels[:-1], colors=style.INK, linewidths=1)
        axes.plot([], [], color=style.INK, linewidth=1, label="Measured, at the same levels")


def _spectrum_table(answer: SpatialAnswer) -> Table:
    spectrum = answer.spectrum
    return {"Wavenumber (rad/m)": spectrum.wavenumbers, "Density (m²/(rad/m))": spectrum.omnidirectional}


def _draw_spectrum(figure: "Figure", answer: SpatialAnswer) -> None:
    spectrum, parameters = answer.spectrum, answer.parameters
    x, y = _spectrum_table(answer)
    axes = style.labeled_axes(figure, f"Wavenumber spectrum, Hs = {parameters.hs:.3g} m", x, y)
    top = max(spectrum.omnidirectional.max(), 1e-20)
    axes.loglog(spectrum.wavenumbers, np.maximum(spectrum.omnidirectional, top * 1e-9), label="All directions")
    peak = f"Peak wavelength, {parameters.peak_wavelength:.3g} m"
    axes.axvline(parameters.peak_wavenumber, linewidth=1.2, label=peak, **style.line(1))
    if band := answer.band:
        label = "Band-pass, along the waves"
        axes.axvspan(band.k1_min, band.k1_max, color=style.SKY, alpha=style.BAND_OPACITY, linewidth=0, label=label)
    axes.set_ylim(top * 1e-5, top * 2)


def _polar_of(answer: SpatialAnswer) -> tuple[FloatArray, FloatArray]:
    if answer.spectrum.directions is None or answer.spectrum.density is None:
        raise InputError("the polar view needs a spectrum with spreading or directions", "view")
    return answer.spectrum.directions, answer.spectrum.density


def _polar_table(answer: SpatialAnswer) -> Table:
    directions, density = _polar_of(answer)
    return {
        "Wavenumber (rad/m)": np.repeat(answer.spectrum.wavenumbers, len(directions)),
        "Direction (degrees)": np.tile(directions, len(density)),
        "Density (m²/(rad/m)/degree)": density.ravel(),
    }


def _draw_polar(figure: "Figure", answer: SpatialAnswer) -> None:
    (directions, density), parameters = _polar_of(answer), answer.parameters
    axes: Any = figure.add_subplot(projection="polar")
    axes.set_theta_zero_location("N")
    axes.set_theta_direction(-1)
    levels = max(density.max(), 1e-30) * _SPECTRUM_LEVELS
    angles, closed = np.radians(np.append(directions, 360)), np.column_stack([density, density[:, 0]])
    filled = axes.contourf(angles, answer.spectrum.wavenumbers, closed, levels, colors=style.ramp(len(levels) - 1))
    figure.colorbar(filled, label="Density (m²/(rad/m)/degree)", pad=0.08, format="%.2g")
    axes.set_ylim(0, _POLAR_REACH * parameters.peak_wavenumber)
    axes.set_yticks(parameters.peak_wavenumber * np.array([1, 2]))
    axes.yaxis.set_major_formatter("{x:.2g} rad/m")
    axes.set_axisbelow(False)
    axes.set_rlabel_position((parameters.direction + 112.5) % 360)
    axes.set_title(f"Wavenumber spectrum, Hs = {parameters.hs:.3g} m")
    axes.set_xlabel("Direction that the waves come from, clockwise from north (degrees)")


def _draw_levels(figure: "Figure", answer: SpatialSpectrumAnswer) -> None:
    contours = {"contour_length": "Linear", "contour_length_second_order": "Second order"}
    crests = {
        "crest_length": "Linear",
        "crest_length_second_order": "Second order",
        "crest_length_zero_phase": ZERO_PHASE,
    }
    draw_lengths(figure, answer.levels, {"Crests above an elevation": crests, "Contours at an elevation": contours})


def _draw_slope_levels(figure: "Figure", answer: SpatialSpectrumAnswer) -> None:
    crests = {"crest_length": "Linear", "crest_length_zero_phase": ZERO_PHASE}
    panels = {"Crests above a slope": crests, "Contours at a slope": {"contour_length": "Linear"}}
    draw_lengths(figure, answer.slope_levels, panels, x=SLOPE_THRESHOLD)


def _maxima(answer: SpatialSpectrumAnswer) -> dict[str, Any]:
    result = answer.area_maximum
    return {
        "Area, second order": result.second_order,
        "Area, linear": result.linear,
        "Point, second order": result.point_second_order,
        "Point, linear": result.point_linear,
    }


def _area_table(answer: SpatialSpectrumAnswer) -> Table:
    columns = {f"{name} (m)": statistics_of(maximum) for name, maximum in _maxima(answer).items()}
    return {"Highest crest": list(next(iter(columns.values()))), **{k: list(v.values()) for k, v in columns.items()}}


def _draw_area(figure: "Figure", answer: SpatialSpectrumAnswer) -> None:
    result = answer.area_maximum
    title = f"Highest crest over {result.length:g} m × {result.width:g} m in {result.duration:g} s"
    axes = style.labeled_axes(figure, title, "Crest height (m)", "Probability of exceedance (-)")
    for index, (name, maximum) in enumerate(_maxima(answer).items()):
        points = sorted({(0.5, maximum.median), *((item.probability, item.value) for item in maximum.quantiles)})
        probabilities, values = np.array(points).T
        label = f"{name}: expected {maximum.expected:.3g} m"
        axes.semilogy(values, 1 - probabilities, marker=".", label=label, **style.line(index))
    axes.legend(loc="lower left")


SHARED_VIEWS: tuple[View[Any], ...] = (
    *(View(curves.field, partial(_curves_table, curves), partial(_draw_curves, curves)) for curves in _CURVES),
    *(View(joint.field, partial(_joint_table, joint), partial(_draw_joint, joint)) for joint in _JOINTS),
    View("spectrum", _spectrum_table, _draw_spectrum),
    View("polar", _polar_table, _draw_polar),
)
VIEWS: tuple[View[SpatialSpectrumAnswer], ...] = (
    View("levels", lambda answer: rows_table(type(answer.levels[0]), answer.levels), _draw_levels),
    View(
        "slope_levels", lambda answer: rows_table(type(answer.slope_levels[0]), answer.slope_levels), _draw_slope_levels
    ),
    View("area_maximum", _area_table, _draw_area),
    View(
        "moments", lambda answer: fields_table(parameters=answer.parameters, band=answer.band, moments=answer.moments)
    ),
    *SHARED_VIEWS,
)
