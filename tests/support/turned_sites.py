"""A short hindcast, and the sites of a folder, read in this process as the workers would read them."""

import time
from contextlib import ExitStack

from api_schemas.design_basis.sites import SitesForm
from service.errors import InputError
from service.readers._in_place.listing import listed
from service.readers._in_place.opening import Opener
from service.readers._in_place.places import Entry, Folder
from service.readers.long_term._hindcast import turning
from service.readers.long_term._hindcast.gathering import Gathering
from service.readers.long_term._hindcast.scratch import OwnScratch
from service.readers.long_term._hindcast.selection import Wanted
from service.readers.long_term._hindcast.sites import Hindcast
from service.settings import Limits
from tests.support.hindcasts import grid

GRID = grid(days=120)


def as_store(folder, version, **encoding):
    GRID.to_zarr(folder / "waves.zarr", zarr_format=version, encoding={"swh": encoding})


def sites_in(folder, path="", bbox=None, site=None, meanwhile=lambda: None, **options):
    """Each site with its reading or its refusal, by the steps that the workers take, and the warnings of the whole."""
    tree, form, wanted = Folder(str(folder)), SitesForm(**options), Wanted(1000, "LIMIT", bbox, site)
    entries, listed_at = list(enumerate(listed(tree, [path], 1000))), time.time()
    meanwhile()
    with ExitStack() as stack:
        scratch, steps = OwnScratch(stack), [(entries[start : start + 3], None) for start in range(0, len(entries), 3)]
        reading = turning.Reading(Opener(tree, Limits(), listed_at), form, wanted, scratch, len(entries))
        for step, (files, share) in enumerate(steps):
            reading.turn(step, files, share)
            steps += [([(each.file, Entry(*each.entry))], each) for each in turning.found_in(scratch, step).shares]
        gathered = Gathering(scratch, wanted, is_upload=False).run(len(steps), keeps_one=bool(site))
        hindcast, found = Hindcast(scratch, form, Limits()), {}
        for own in (own for number in range(gathered.batch_count) for own in hindcast.batch(number)):
            try:
                found[own.label] = own, own.read()
            except InputError as refusal:
                found[own.label] = own, refusal
    return found, gathered.warnings
