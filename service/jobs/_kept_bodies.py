"""A large upload in the data folder, where the workers of an embedded queue read it in place."""

import os
from pathlib import Path

from service.jobs._stages import KEPT_BODY
from service.jobs.store import PIECE_BYTES


def keep_body(descriptor: int, folder: Path) -> None:
    """Copy the body into a job's new scratch folder. It is then on disk, as the job will be."""
    folder.parent.mkdir(mode=0o700, exist_ok=True)
    folder.mkdir()
    with (folder / KEPT_BODY).open("wb") as file:
        while piece := os.pread(descriptor, PIECE_BYTES, file.tell()):
            file.write(piece)
        file.flush()
        os.fsync(file.fileno())
    for each in (folder, folder.parent):
        entries = os.open(each, os.O_RDONLY)
        try:
            os.fsync(entries)
        finally:
            os.close(entries)
