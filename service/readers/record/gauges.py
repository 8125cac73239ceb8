"""Which of a file's series are the gauges."""

from collections.abc import Callable, Sequence

from api_schemas.common import AnswerWarning
from api_schemas.record import RecordForm
from service.errors import InputError, excerpt
from service.readers._words import RECORDS
from service.readers.meaning.quantities import is_named
from service.readers.record.pressure import pressure_gauges
from service.readers.record.series import Channel
from service.readers.units import meters_per
from service.warn import caution, info


def _listing(channels: Sequence[Channel]) -> str:
    return ", ".join(excerpt(channel.label) for channel in channels[:12]) + (", …" if len(channels) > 12 else "")


def _wants_all(selector: str | None) -> bool:
    return (selector or "").strip().lower() == "all"


def chosen_gauges(selector: str | None, choose: Callable[[str], list[Channel]]) -> list[Channel]:
    """Those that the option `column` names; none for `all`. A name that holds a comma is tried whole first."""
    if not selector:
        return []
    try:
        return choose(selector)
    except InputError:
        if _wants_all(selector):
            return []
        if not (names := [name for name in selector.split(",") if name.strip()]) or "," not in selector:
            raise
    found = [channel for name in names for channel in choose(name)]
    return list({id(channel): channel for channel in found}.values())


def _possible(channels: Sequence[Channel]) -> list[Channel]:
    possible = [
        channel
        for channel in channels
        if not (channel.is_named_time or channel.is_in_other_unit or is_named(channel.key, "housekeeping", "burst"))
    ]
    if len(possible) > 1:
        possible = [each for each in possible if is_named(each.key, "elevation", "wave_probe") or not each.is_steady]
    return possible


def _named(possible: list[Channel]) -> list[Channel]:
    """Heave, or z, is the surface for a buoy, but not for a model beside a probe."""
    possible = [channel for channel in possible if not is_named(channel.key, "motion")]
    water = [channel for channel in possible if not is_named(channel.key, "body_motion", "sensor_depth")]
    levels = [channel for channel in water if is_named(channel.key, "elevation")]
    probes = [channel for channel in water if is_named(channel.key, "wave_probe")]
    if (
        named := [each for each in levels if each in probes or not RECORDS.vertical.search(each.key)]
        or probes
        or levels
    ):
        return named
    is_model = sum(is_named(channel.key, "body_motion") for channel in possible) > 1
    if is_model and any(meters_per(channel.unit) for channel in water):
        return []
    return [channel for channel in possible if is_named(channel.key, "elevation")]


def find_gauge(channels: Sequence[Channel], warnings: list[AnswerWarning]) -> Channel:
    """The only series that could be a gauge, or the only one that is named as an elevation."""
    if len(channels) == 1:
        return channels[0]
    if not channels:
        raise InputError("has no series of numbers that could be the elevation", "file")
    if len(possible := _possible(channels) or pressure_gauges(channels)) == 1:
        return possible[0]
    if len(named := _named(possible)) == 1:
        others = _listing([channel for channel in possible if channel is not named[0]])
        warnings.append(caution("column_assumed", f"{excerpt(named[0].label)} was read, not {others}; see column."))
        return named[0]
    raise InputError(
        f"is needed to choose the gauge among {_listing(named or possible or channels)}; or give all", "column"
    )


def _all_gauges(channels: Sequence[Channel], warnings: list[AnswerWarning]) -> list[Channel]:
    possible = _possible(channels)
    named = _named(possible)
    water = [each for each in possible if not is_named(each.key, "body_motion", "motion", "pressure", "sensor_depth")]
    gauges = [each for each in possible if each in named or (each in water and (not named or each.is_named_gauge))] or [
        find_gauge(channels, warnings)
    ]
    if others := [each for each in channels if each not in gauges]:
        warnings.append(info("columns_left_out", f"Not taken for a wave gauge: {_listing(others)}. See column."))
    return gauges


def find_gauges(channels: Sequence[Channel], options: RecordForm, warnings: list[AnswerWarning]) -> list[Channel]:
    """One, or with `column=all` every one. With `sensor_height`, they are gauges of pressure."""
    if options.sensor_height is not None and (found := pressure_gauges(channels)):
        if len(found) > 1 and not _wants_all(options.column):
            raise InputError(f"is needed to choose the gauge among {_listing(found)}; or give all", "column")
        return found
    return _all_gauges(channels, warnings) if _wants_all(options.column) else [find_gauge(channels, warnings)]
