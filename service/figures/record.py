"""Figures of a record's analysis, and the list of all its views."""

from typing import TYPE_CHECKING

import numpy as np

from api_schemas.record_answer import RecordAnswer, RecordPart
from api_schemas.record_quality import QualityEvent
from service.errors import InputError
from service.figures import record_tables as tables
from service.figures import style
from service.figures.spectrum import draw_spectrum
from service.figures.successive_record import record_views
from service.figures.views import View
from service.waves.constants import FloatArray

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

LONGEST_IN_SECONDS = 7200.0
DRAWN_VARIANCE = 0.99
_ELEVATION = "Elevation (m)"


class _Clock:
    """One axis of time from the first sample, on which several records lie end to end."""

    def __init__(self, records: list[RecordPart]) -> None:
        firsts, lasts = np.array([part.trace.time[[0, -1]] for part in records]).T
        ends = np.cumsum(lasts - firsts)
        self._unit, name = (1.0, "s") if ends[-1] <= LONGEST_IN_SECONDS else (3600.0, "h")
        self._shifts = ends - lasts if len(records) > 1 or abs(firsts[0]) > ends[0] else np.zeros(1)
        self.joints = ends[:-1] / self._unit
        start = records[0].start_utc
        origin = f" from {start:%Y-%m-%d %H:%M:%S} UTC" if start else " from the start" if self._shifts[0] else ""
        self.label = f"Time{', records end to end' if len(records) > 1 else origin} ({name})"

    def at(self, record: int | list[int], time: float | list[float] | FloatArray) -> FloatArray:
        return np.asarray((self._shifts[record] + time) / self._unit)

    def mark_joints(self, axes: "Axes") -> None:
        for joint in self.joints[:50]:
            axes.axvline(joint, color=style.GRAY, linewidth=0.7, linestyle=":")


def _mark_findings(axes: "Axes", clock: _Clock, events: list[QualityEvent], reach: float) -> None:
    """A reading beyond `reach` is drawn at it, so that a wild one does not flatten the waves."""
    removed = [event for event in events if event.action == "removed"]
    if removed:
        spans = [clock.at(event.record, [event.start, event.end]) for event in removed]
        bars = [(start, end - start) for start, end in spans]
        transform = axes.get_xaxis_transform()
        axes.broken_barh(bars, (0, 1), transform=transform, color=style.ORANGE, alpha=0.35, label="Missing or removed")
    for is_kept, marker, color, label in (
        (False, "x", style.VERMILION, "Faulty reading"),
        (True, "s", style.PURPLE, "Clipped"),
    ):
        if shown := [event for event in events if event.elevation is not None and (event.action == "kept") == is_kept]:
            times = clock.at([event.record for event in shown], [event.start for event in shown])
            values = np.array([event.elevation for event in shown])
            label += f" (drawn within ±{reach:.3g} m)" if np.abs(values).max() > reach else ""
            axes.plot(times, values.clip(-reach, reach), marker, color=color, markersize=5, label=label)


def _draw_record(figure: "Figure", answer: RecordAnswer) -> None:
    figure.set_size_inches(10, 6.6)
    clock, wave, summary = _Clock(answer.records), answer.highest_wave, answer.summary
    title = (
        f"Screened record, Hs = {summary.hs:.3g} m" if answer.quality.screening else f"Record, Hs = {summary.hs:.3g} m"
    )
    axes = style.labeled_axes(figure, title, clock.label, _ELEVATION, 211)
    for index, part in enumerate(answer.records):
        label = None if index else "Elevation"
        axes.plot(clock.at(index, part.trace.time), part.trace.elevation, color=style.BLUE, linewidth=0.6, label=label)
    clock.mark_joints(axes)
    _mark_findings(axes, clock, answer.quality.events, 2 * max(summary.crest_max or 0, summary.trough_max or 0))
    axes.plot(
        clock.at(wave.record, wave.time), wave.crest, "o", color=style.INK, fillstyle="none", label="Highest wave"
    )
    axes.margins(x=0)

    title = f"Highest wave: H = {wave.height:.3g} m, crest {wave.crest:.3g} m, T = {wave.period:.3g} s"
    crest_time = f"{wave.time_utc:%Y-%m-%d %H:%M:%S} UTC" if wave.time_utc else f"t = {round(wave.time, 2):.12g}"
    close = style.labeled_axes(figure, title, f"Time from its crest, at {crest_time} (s)", _ELEVATION, 212)
    close.plot(wave.trace.time - wave.time, wave.trace.elevation, color=style.BLUE)
    start, label = wave.start - wave.time, f"Its period ({answer.crossing})"
    close.axvspan(start, start + wave.period, color=style.SKY, alpha=style.BAND_OPACITY, linewidth=0, label=label)
    close.axhline(0, color=style.GRAY, linewidth=0.8)
    close.margins(x=0)
    figure.legend(loc="outside lower center", ncols=6, frameon=False)


def _draw_exceedance(figure: "Figure", answer: RecordAnswer) -> None:
    figure.set_size_inches(10, 4.8)
    panels = {"Wave height": answer.exceedance.heights, "Crest height": answer.exceedance.crests}
    for position, (name, curves) in enumerate(panels.items(), 121):
        title = f"{name}s of {answer.summary.n_waves:,} waves"
        axes = style.labeled_axes(figure, title, f"{name} / σ (-)", "Probability of exceedance (-)", position)
        chance = curves.probability
        for model, values in curves.models.items():
            axes.semilogy(values, chance, linewidth=1.3, label=style.model_name(model), **style.model_line(model))
        axes.plot(curves.measured, chance, "o", color=style.INK, markersize=3.5, label="Measured")
        right = axes.get_xlim()[1]
        lower, upper = np.nan_to_num(curves.lower), np.nan_to_num(curves.upper, nan=right)
        axes.fill_betweenx(chance, lower, upper, color=style.GRAY, alpha=0.25, linewidth=0, label="95 % bounds")
        axes.set(xlim=(0, right), ylim=(None, 1))
        axes.legend(loc="lower left")


def _draw_fit(figure: "Figure", answer: RecordAnswer) -> None:
    """Forristall (1978), Fig. 3."""
    weibull, haring, curves = answer.weibull_fit, answer.haring_fit, answer.exceedance.heights
    if weibull is None or haring is None:
        raise InputError(f"the heights have no fit: {answer.omitted[0].reason}", "view")
    axes = style.labeled_axes(figure, "Heights against Rayleigh's law", "x = H/σ (-)", "ln (ln E / ln R) (-)")

    def departure(values: FloatArray) -> tuple[FloatArray, FloatArray]:
        shown = values >= 1
        return values[shown], np.log(-8 * np.log(curves.probability[shown]) / values[shown] ** 2)

    x = np.linspace(weibull.fitted_range[0], weibull.fitted_range[1])
    axes.semilogx(*departure(curves.measured), "o", color=style.INK, markersize=3.5, label="Measured")
    label = f"Weibull fit: α = {weibull.alpha:.3f}, β = {weibull.beta:.2f}"
    axes.plot(x, np.log(8 / weibull.beta) + (weibull.alpha - 2) * np.log(x), label=label, **style.line(3))
    label = f"Haring fit: C1 = {haring.c1:.3f}, C2 = {haring.c2:.3f}"
    axes.plot(x, np.log(np.maximum(haring.c1 + haring.c2 * x, 1e-3)), label=label, **style.model_line("haring"))
    axes.plot(*departure(curves.models["forristall"]), label="Forristall (1978)", **style.model_line("forristall"))
    axes.axhline(0, linewidth=1, label="Rayleigh", **style.model_line("rayleigh"))


def _draw_spectrum(figure: "Figure", answer: RecordAnswer) -> None:
    summary, frequencies, density = answer.summary, answer.spectrum.frequencies, answer.spectrum.density
    tp, tm02 = summary.tp or np.nan, summary.tm02 or np.nan
    last = frequencies[np.searchsorted(np.cumsum(density), DRAWN_VARIANCE * density.sum())]
    shown = frequencies <= max(last, 2.5 / tp)
    draw_spectrum(figure, f"Spectrum, Hs = {summary.hs:.3g} m", frequencies[shown], density[shown], Tp=tp, Tm02=tm02)


def _draw_blocks(figure: "Figure", answer: RecordAnswer) -> None:
    figure.set_size_inches(10, 6.6)
    clock, blocks = _Clock(answer.records), answer.blocks
    times = clock.at([block.record for block in blocks], [block.start + block.duration / 2 for block in blocks])
    panels = (
        ("Heights", "m", {"Hs": "hs", "Hmax": "hmax", "Highest crest": "crest_max"}),
        ("Periods", "s", {"Tz": "tz", "Tp": "tp", "T1/3": "t13"}),
    )
    for position, (title, unit, series) in enumerate(panels, 211):
        axes = style.labeled_axes(figure, f"{title} by block", clock.label, f"{title[:-1]} ({unit})", position)
        for index, (label, name) in enumerate(series.items()):
            values = np.array([getattr(block, name) for block in blocks], dtype=np.float64)
            marker = "os^"[index] if len(blocks) <= 200 else None
            axes.plot(times, values, marker=marker, markersize=4, linewidth=1.1, label=label, **style.line(index))
        clock.mark_joints(axes)
        axes.set_ylim(0, 1.1 * axes.get_ylim()[1])
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1))


VIEWS: tuple[View[RecordAnswer], ...] = (
    View("record", draw=_draw_record),
    View("blocks", tables.blocks, _draw_blocks),
    View("summary", table=tables.summary),
    View("exceedance", tables.exceedance, _draw_exceedance),
    View("fit", draw=_draw_fit),
    View("spectrum", tables.spectrum, _draw_spectrum),
    View("waves", table=tables.waves),
    View("rogue_waves", table=tables.rogue_waves),
    View("quality", table=tables.quality),
    *record_views(lambda answer: answer.successive),
)
