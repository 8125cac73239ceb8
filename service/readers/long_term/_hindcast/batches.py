"""How a job's sites are dealt into batches."""

from typing import NamedTuple

_LAST_BATCHES, _PARTS = 2, 4


class Batches(NamedTuple):
    """`whole` batches of `size` sites, and then smaller ones, so that the workers end at about the same time."""

    sites: int
    size: int
    whole: int
    small_size: int

    @classmethod
    def of(cls, sites: int, size: int) -> "Batches":
        return cls(sites, size, max(sites // size - _LAST_BATCHES, 0), max(size // _PARTS, 1))

    def starts(self) -> list[int]:
        """Each batch's first site."""
        turn = self.whole * self.size
        return [*range(0, turn, self.size), *range(turn, self.sites, self.small_size)]

    def find(self, site: int) -> tuple[int, int]:
        """A site's batch, and its place within that."""
        if (beyond := site - self.whole * self.size) < 0:
            return divmod(site, self.size)
        return self.whole + beyond // self.small_size, beyond % self.small_size
