"""The stored result of an analysis as JSON, piece by piece. That of many sites can be paged and searched."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import orjson

from service.jobs._stages import BETWEEN_SITES
from service.jobs.formats import SITES
from service.jobs.store import Store
from service.readers._boxes import in_box
from service.readers.long_term._hindcast.batches import Batches


class Page(NamedTuple):
    limit: int | None = None
    after: str | None = None
    search: str | None = None
    site_status: str | None = None
    bbox: Sequence[float] | None = None

    def takes(self, site: bytes) -> bool:
        """Only what stands before a site's return values is parsed."""
        if not (self.search or self.site_status or self.bbox):
            return True
        head = orjson.loads(site[: site.index(b',"return_values":')] + b"}")
        severities = [item["severity"] for item in head["warnings"] if item["severity"] != "info"]
        status = "failed" if b',"error":{' in site else next(iter(severities), "ok")
        position = (head["latitude"], head["longitude"])
        return (
            (self.search or "").casefold() in head["site"].casefold()
            and self.site_status in (None, status)
            and (not self.bbox or (None not in position and bool(in_box(self.bbox, *position))))
        )


def _outputs(store: Store, job_id: str, chunks: int, first: int) -> Iterator[bytes]:
    pieces: list[bytes] = []
    for is_first, piece in store.outputs(job_id, chunks, first):
        if is_first and pieces:
            yield b"".join(pieces)
            pieces = []
        pieces.append(piece)
    yield from [b"".join(pieces)] * bool(pieces)


def _sites(store: Store, job_id: str, fields: Mapping[str, str], page: Page) -> Iterator[bytes]:
    """A line for what comes before the sites, one for each site, and one for the rest. Format 2 has one in a chunk."""
    count, size, start = int(fields.get("sites", fields["chunks"])), int(fields.get("batch", 1)), int(page.after or 0)
    batches = Batches(count, size, int(fields.get("whole_batches", 0)), int(fields.get("small_batch", size)))
    number, within = batches.find(start)
    outputs = _outputs(store, job_id, int(fields["chunks"]), int(fields.get("first_output", 0)) + number)
    sites = itertools.islice((site for output in outputs for site in output.split(BETWEEN_SITES)), within, None)
    following = None
    yield fields["opening"].encode() + b"\n"
    for shown, (place, site) in enumerate(each for each in enumerate(sites, start) if page.takes(each[1])):
        if shown == page.limit:
            following = str(place)
            break
        yield BETWEEN_SITES * bool(shown) + site
    rest = {"site_count": count, "next": following}
    yield b"\n]," + orjson.dumps(rest).removeprefix(b"{")


def result_pieces(store: Store, job_id: str, fields: Mapping[str, str], page: Page) -> Iterator[bytes]:
    if fields["kind"] == SITES:
        return _sites(store, job_id, fields, page)
    outputs = store.outputs(job_id, int(fields["chunks"]), int(fields.get("first_output", 0)))
    return (piece for _, piece in outputs)
