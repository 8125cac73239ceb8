"""Successive waves and their groups, as measured in a record."""

from api_schemas.common import Result
from api_schemas.successive import RunStatistics


class CorrelationTheory(Result):
    """What the record's own spectrum predicts."""

    kappa: float
    """Rice's κ at a lag of Tm02 (-)."""
    correlation: list[float]
    """The envelope's correlation at lags 1, 2 and 3, to compare with that of crests (-)."""
    correlation_two_point: list[float]
    """The two-point correlation at those lags, to compare with that of heights (-)."""


class NextWaveClass(Result):
    lower: float
    """The lowest height of the class (m)."""
    upper: float
    """The height that the class stays below (m)."""
    count: int
    """The number of its waves that have a next wave (-)."""
    height: float
    """Their mean height (m)."""
    measured: float
    """The mean height of their next waves (m)."""
    standard_error: float | None
    """The standard error of that mean; null for one wave (m)."""
    expected: float | None
    """The three-stage model's mean at `height`; null without a spectrum, or above 20σ (m)."""
    expected_two_point: float | None
    """The same by the two-point correlation (m)."""


class MeasuredRuns(Result):
    threshold: float
    """The height that each wave of a run exceeds (m)."""
    count: int
    """The number of runs with a lower wave on both sides (-)."""
    cut_short: int
    """The number left out because they touch a gap or an end of the record (-)."""
    mean_length: float | None
    """The mean number of waves in a run (-)."""
    longest: int | None
    """The number of waves in the longest run (-)."""
    mean_distance: float | None
    """The mean number of waves from the start of one run to the start of the next (-)."""
    length_counts: list[int]
    """The number of runs of 1, 2, … waves, up to the longest (-)."""
    theory: RunStatistics | None
    """Kimura's runs for the record's spectrum; null without one."""


class RecordSuccessive(Result):
    """No pair spans a gap. Where the sea state changes, heights are scaled to the σ of the whole record."""

    n_pairs: list[int]
    """The number of pairs at lags of 1, 2 and 3 waves (-)."""
    correlation: list[float | None]
    """The correlation of heights at those lags; null for fewer than 10 pairs or for equal waves (-)."""
    crest_correlation: list[float | None]
    """The same for crests (-)."""
    standard_error: float | None
    """The sampling error of each, roughly: one over the root of the number of pairs (-)."""
    theory: CorrelationTheory | None
    """The correlations that the record's spectrum predicts; null without one."""
    next_wave: list[NextWaveClass]
    """The mean next height in each class of height, σ wide, that has waves."""
    runs: list[MeasuredRuns]
    """The runs above 2σ to 6σ."""
