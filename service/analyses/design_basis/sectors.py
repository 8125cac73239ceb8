"""Extremes by direction and by month."""

from typing import get_args

import numpy as np

from api_schemas.common import AnswerWarning
from api_schemas.design_basis.extremes import Month, PartReturnValue, Sector, SectorReturnValue, SectorRisk
from api_schemas.design_basis.request import SectorRule
from service.analyses.design_basis.climate import MONTH_NAMES, month_years, sector_centers
from service.analyses.design_basis.left_out import MissingInputError
from service.analyses.design_basis.parts import Parts, Whole
from service.analyses.design_basis.site import Site
from service.analyses.long_term.sea_states import moment
from service.analyses.results import or_null
from service.analyses.wording import listed
from service.warn import caution, critical, info
from service.waves.constants import FloatArray
from service.waves.design_basis.rates import levels_at
from service.waves.design_basis.sector_rules import SectorModel
from service.waves.long_term.history import Indices

_FEWEST_DIRECTED = 5  # storms with a direction near their peak
_NEAR_PEAK = 0.9  # of its Hs
_HIGHEST_STORMS = 5
_WELL_DIRECTED = 0.8  # of the storms
_THIN = 10  # storms, however mild
_NOTABLY_SHORT = 0.8  # of the return period
_FEWEST_MONTHS = 3  # of one name


def _undirected(site: Site, numbers: Indices) -> Indices:
    """The storms' peaks, as places in the history, that have no direction at or near them."""
    storms, hs = site.model.storms, site.history.hs
    directed = np.maximum.reduceat(hs * (numbers >= 0) * (hs > storms.threshold * _NEAR_PEAK), storms.first)
    return storms.peak[directed < _NEAR_PEAK * hs[storms.peak]]


def _risk(model: SectorModel, years: float, values: dict[str, FloatArray], rule: SectorRule) -> SectorRisk:
    combined = {name: None if np.isnan(hs).all() else model.combined_years(hs) for name, hs in values.items()}
    return SectorRisk(years=years, combined_years=combined[rule], **combined)


def sectors_of(whole: Whole, numbers: Indices, shares: FloatArray) -> tuple[list[Sector], list[SectorRisk]]:
    """From each sea state's sector, and each sector's share of the time."""
    site, rule, count = whole.site, whole.site.request.sector_rule, len(shares)
    if len(site.model.storms.peak) - len(_undirected(site, numbers)) < _FEWEST_DIRECTED:
        raise MissingInputError(f"Fewer than {_FEWEST_DIRECTED} storms have a direction at their peak.")
    durations = site.history.durations
    watched = site.history.years * durations[(numbers >= 0) | (site.history.hs == 0)].sum() / durations.sum()
    parts = Parts.of(whole, numbers, np.full(count, watched))
    model = SectorModel(parts.division.peaks, whole.levels, parts.for_design)
    by_rule = [
        {"own_values": model.own(years) + 0 * overall}
        | {name: getattr(model, name)(years, overall) + 0 * overall for name in get_args(SectorRule)}
        for years, overall in zip(site.years, site.column("hs", site.estimate), strict=True)
    ]
    hs = np.column_stack([values[rule] for values in by_rule])
    alone = 1 / np.column_stack([np.maximum(model.own_rates(column), 1e-300) for column in hs.T])
    designs = parts.designs(hs, alone, is_capped=rule != "equal_risk")
    sectors = [
        Sector(
            center=center,
            share=share,
            **summary,
            return_values=[
                SectorReturnValue(**row, design=design, design_years=or_null(years) if design else None)
                for row, design, years in zip(*columns, strict=True)
            ],
        )
        for center, share, summary, *columns in zip(
            sector_centers(count), shares, parts.summaries(), parts.return_values(), designs, alone, strict=True
        )
    ]
    return sectors, [_risk(model, years, values, rule) for years, values in zip(site.years, by_rule, strict=True)]


def _listed(centers: list[float]) -> str:
    return listed([f"{center:.4g}°" for center in centers])


def _share_of_storms(count: int, total: int) -> str:
    """Not a count, since the model also takes storms below the threshold that the answer gives."""
    return f"{count / total:.0%} of the storms" if count >= 0.01 * total else "under 1% of the storms"


def _empty_sectors(site: Site, centers: list[float]) -> AnswerWarning:
    if site.has_all_weather:
        message = f"No waves came from {_listed(centers)}, so there are no values for there, and no risk is counted."
        return info("empty_sectors", message)
    message = (
        f"No row comes from {_listed(centers)}, so there are no values for there, and no risk is counted. The history "
        "is filtered, or is a list of peaks, so waves may still come from there: use the values for all directions."
    )
    return caution("empty_sectors", message)


def _exceeded_sectors(site: Site, sectors: list[Sector]) -> list[AnswerWarning]:
    """Where the design value for all directions would have held, and is rarer than the history is long."""
    years, overall = site.years[site.reference], site.column("design", "hs")[site.reference]
    found = [
        f"{sector.max_hs:.3g} m from {sector.center:.4g}° against {design.hs:.3g} m"
        for sector in sectors
        if (design := sector.return_values[site.reference].design)
        and design.hs
        and sector.max_hs
        and design.hs < sector.max_hs <= overall
    ]
    if not found or years <= site.history.years:
        return []
    message = (
        f"The history holds a higher Hs than a sector's {years:,g}-year design value: {listed(found)}. The model takes "
        "such a storm to be rare from there. The value for all directions covers it."
    )
    return [info("sector_design_exceeded", message)]


def sector_warnings(site: Site, numbers: Indices, sectors: list[Sector], risk: SectorRisk) -> list[AnswerWarning]:
    warnings, hs, peaks = [], site.history.hs, site.model.storms.peak
    undirected = _undirected(site, numbers)
    missed = undirected[hs[undirected] >= np.sort(hs[peaks])[-_HIGHEST_STORMS:][0]]
    if missed.size or len(undirected) > (1 - _WELL_DIRECTED) * len(peaks):
        top = undirected[np.argmax(hs[undirected])]
        message = (
            f"The direction is missing at the peak of {_share_of_storms(len(undirected), len(peaks))}, the highest "
            f"{hs[top]:.3g} m on {moment(site.history.seconds[top]):%Y-%m-%d}. Such storms are shared out like the "
            "others, so the sector that they came from may be too low."
        )
        warnings.append(caution("storms_without_direction", message))
    directions = site.series("direction")
    if directions is not None and np.nanmax(np.abs(directions)) <= 2 * np.pi + 0.01:
        message = "No direction is beyond 2π. If they are in radians, or are not measured, the sectors are wrong."
        warnings.append(critical("directions_not_degrees", message))
    if empty := [sector.center for sector in sectors if not sector.storm_count]:
        warnings.append(_empty_sectors(site, empty))
    if thin := [sector.center for sector in sectors if 0 < sector.storm_count < _THIN]:
        message = f"Waves came from {_listed(thin)} on fewer than {_THIN} occasions. The values there are rough."
        warnings.append(caution("thin_sectors", message))
    if risk.combined_years and risk.combined_years < _NOTABLY_SHORT * risk.years:
        message = (
            f"By the rule {site.request.sector_rule}, the {risk.years:g}-year design value of some sector is exceeded "
            f"every {risk.combined_years:.3g} years. The rule equal_risk keeps to the return period."
        )
        warnings.append(caution("sector_risk", message))
    return warnings + _exceeded_sectors(site, sectors)


def _years_of_months(site: Site) -> FloatArray:
    observed = site.history.observed_years
    return np.full(12, site.history.years) if observed or site.history.is_list else month_years(site.history)


def months_of(whole: Whole) -> list[Month]:
    site = whole.site
    parts = Parts.of(whole, site.history.months % 12, _years_of_months(site))
    hs = np.minimum(levels_at(whole.levels, parts.for_design, site.years), site.column("hs", site.estimate))
    rows = zip(parts.summaries(), parts.return_values(), parts.designs(hs, site.years, is_capped=True), strict=True)
    return [
        Month(
            month=month,
            **summary,
            return_values=[PartReturnValue(**row, design=design) for row, design in zip(*columns, strict=True)],
        )
        for month, (summary, *columns) in enumerate(rows, 1)
    ]


def _exceeded_months(site: Site, months: list[Month]) -> list[AnswerWarning]:
    years = site.years[site.reference]
    found = [
        f"{month.max_hs:.3g} m in {MONTH_NAMES[month.month - 1]} against {hs.value:.3g} m"
        for month in months
        if (hs := month.return_values[site.reference].hs) and month.max_hs and hs.value < month.max_hs
    ]
    if not found or years <= site.history.years:
        return []
    message = (
        f"The history holds a higher Hs than a month's {years:,g}-year value: {listed(found)}. By chance alone that "
        f"happens in about {12 * -np.expm1(-site.history.years / years):.1f} of the twelve months."
    )
    return [info("month_value_exceeded", message)]


def month_warnings(site: Site, months: list[Month]) -> list[AnswerWarning]:
    few, lack = np.flatnonzero(_years_of_months(site) < _FEWEST_MONTHS - 0.1).tolist(), f"{_FEWEST_MONTHS} years of"
    if not few:
        few, lack = [month.month - 1 for month in months if month.storm_count < _THIN], f"{_THIN} storms in"
    exceeded = _exceeded_months(site, months)
    if not few:
        return exceeded
    names = "every month" if len(few) == 12 else listed([MONTH_NAMES[month] for month in few])
    message = f"The data hold fewer than {lack} {names}. Those monthly values are rough, or null."
    return [caution("thin_months", message), *exceeded]
