"""One line of the validation table."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Row:
    """`tolerance` is the difference allowed, in the unit of the values. Without one, `note` explains the gap."""

    source: str
    quantity: str
    published: float
    ours: float
    tolerance: float | None
    note: str = ""

    @property
    def agrees(self) -> bool:
        return self.tolerance is None or abs(self.ours - self.published) <= self.tolerance
