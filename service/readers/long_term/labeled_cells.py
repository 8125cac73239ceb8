"""A scatter diagram as a file gives it, before its labels become the centers of classes."""

from dataclasses import dataclass, field

from api_schemas.arrays import FloatArray
from api_schemas.common import AnswerWarning, PeriodType, Source
from service.readers.long_term.class_labels import ClassLabel
from service.readers.long_term.quantities import HsUnit


@dataclass(frozen=True)
class LabeledCells:
    hs: list[ClassLabel]
    period: list[ClassLabel]
    occurrences: FloatArray
    unit: HsUnit
    period_type: PeriodType | None
    source: Source
    warnings: list[AnswerWarning] = field(default_factory=list)
    calms: float = 0.0
