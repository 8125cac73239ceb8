"""A history as a table: NDBC's standard meteorological files, NORA10, NORA3, or any with named columns."""

from api_schemas.common import Source
from api_schemas.long_term import MAX_HISTORY_HS, MAX_HISTORY_PERIOD, HistoryFileOptions
from api_schemas.long_term_contour import ContourForm
from service.errors import InputError
from service.readers.long_term.quantities import HsUnit
from service.readers.long_term.series import Choice, Periods, Series, without_codes
from service.readers.table import Table, TableColumn, read_table
from service.readers.table_times import find_times
from service.readers.units import meters_per
from service.readers.upload import UploadedFile


def _format_of(table: Table) -> str:
    keys, preamble = [column.key for column in table.columns], " ".join(table.preamble).upper()
    if "wvht" in keys:
        return "ndbc"
    if keys[:4] == ["year", "m", "d", "h"] and {"hs", "tp", "dirp"} <= set(keys):
        return "nora10"
    return "nora3" if "NORA3" in preamble else table.format


def _candidates(table: Table, file_format: str, taken: list[TableColumn]) -> list[TableColumn]:
    columns = [column for column in table.columns if column.name and column not in taken]
    if file_format == "nora10":  # the total sea comes first; the wind sea and the swell repeat its names
        return list({column.key: column for column in reversed(columns)}.values())
    if file_format == "ndbc":  # there SwH is the swell's height
        return [column for column in columns if column.key != "swh"]
    return columns


def read_history_table(file: UploadedFile, options: HistoryFileOptions) -> Series:
    needs_time = not isinstance(options, ContourForm)
    needs_step = isinstance(options, ContourForm) and options.state_duration is None
    if options.site is not None:
        raise InputError("is for netCDF files; in a table, choose with `column` and `period_column`", "site")
    table = read_table(file, options)
    chosen = table.choose(options.time_column, "time_column") if options.time_column else None
    times = find_times(table, chosen, must_be_dates=True)
    is_timed = any(column.key in ("time", "date", "datetime", "timestamp") for column in table.columns)
    if times is None and (options.time_column or (needs_step and is_timed) or needs_time):
        message = f"must name a column of dates, and none was found among: {table.listing()}"
        raise InputError(message + ("" if needs_time else "; or give state_duration"), "time_column")
    file_format, choice = _format_of(table), Choice(options, table.listing())
    named = [(column, [column.name]) for column in _candidates(table, file_format, times.columns if times else [])]
    hs = choice.hs(named, table.choose)
    periods = choice.periods([item for item in named if not meters_per(item[0].unit)], table.choose)
    if hs in periods.values():
        raise InputError("is the column of Hs too", "period_column")
    unit = HsUnit.of(hs.unit, hs.label, options, table.warnings)
    source = Source(
        format=file_format,
        columns={**({"time": times.label} if times else {}), "hs": hs.label},
        units={"hs": unit.name, "period": "s"},
        sheet=table.sheet,
        conversions=unit.conversions,
    )

    def values(column: TableColumn, factor: float, highest: float, name: str) -> Periods:
        numbers = table.matrix([column])[:, 0]
        return Periods(column.label, without_codes(numbers, factor, highest, name, table.where, source.conversions))

    return Series(
        times.values if times else None,
        values(hs, unit.meters, MAX_HISTORY_HS, "Hs").values,
        {kind: values(column, 1, MAX_HISTORY_PERIOD, column.label) for kind, column in periods.items()},
        source,
        table.warnings,
    )
