"""The quantities that a plan gives the columns of spectra, records and surfaces."""

from dataclasses import replace

from api_schemas.common import AnswerWarning, Source
from api_schemas.plan import BY_NAME, Plan
from service.errors import excerpt
from service.readers.meaning.quantities import OWN_WITH_UNIT, fit
from service.readers.table import Table, key_of
from service.warn import caution

OF_SPECTRA = ("frequency", "period", "direction", "site", "depth")  # beside the density, which an option names
# The keys of a source's columns, where they are not the quantity's own name.
_LISTED_UNDER = {"period": ["frequency"], "elevation": ["elevation", "pressure"], "pressure": ["elevation", "pressure"]}


def name_as_planned(table: Table) -> None:
    """Names each column of spectra for the quantity that the plan gives it, and rules out the others of that name."""
    entries = [table.plan.column(each.position, each.label, each.name) for each in table.columns]
    stated = [entry.quantity if entry and entry.quantity in OF_SPECTRA else None for entry in entries]
    for place, (column, own) in enumerate(zip(table.columns, stated, strict=True)):
        fitting = [quantity for quantity in filter(None, stated) if fit(column.name, quantity) >= OWN_WITH_UNIT]
        if own and own not in fitting:
            table.columns[place] = replace(column, name=own)
        elif fitting and not own:
            table.columns[place] = replace(column, name="", kind="empty")


def unheeded(plan: Plan | None, source: Source) -> list[AnswerWarning]:
    """A caution for each column that was not read as the plan says, as in a format that fixes its own."""
    warnings = []
    for entry in (each for each in (plan.columns if plan else ()) if each.quantity not in (None, BY_NAME)):
        quantity = entry.quantity or ""
        read = " ".join(source.columns.get(key, "") for key in _LISTED_UNDER.get(quantity, [quantity]))
        if not read.strip() or not (entry.name.strip().isdecimal() or key_of(entry.name) in key_of(read)):
            message = f"The plan gives {excerpt(entry.name)} as {excerpt(entry.quantity)}, but it was not read so."
            warnings.append(caution("plan_ignored", f"{message} /v1/inspect lists the quantities that can be stated."))
    return warnings
