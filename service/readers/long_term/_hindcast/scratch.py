"""Where a hindcast is kept between its reading and its analysis."""

import errno
import io
import os
import secrets
import tempfile
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager, ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from service._disk import has_room
from service.errors import CrestlineError
from service.settings import MEGABYTE

Arrays = dict[str, NDArray[Any]]

_SPOOLED_BYTES = 64_000  # a larger blob of one process goes to a file
_NOT_SHARED = (
    "what a worker has read is missing from this worker's scratch space. Every worker needs the same folder as "
    "CRESTLINE_SCRATCH_DIR"
)


class ScratchError(CrestlineError):
    """The scratch space is full, cannot be written, or has lost something."""


class Span(NamedTuple):
    blob: str
    start: int = 0
    size: int = -1  # to its end


@contextmanager
def refusing_a_full_disk(setting: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = "the disk is full" if error.errno in (errno.ENOSPC, errno.EDQUOT) else str(error.strerror).lower()
        raise ScratchError(f"a worker cannot write in its {setting}: {cause}", "source") from None


class Writer:
    def __init__(self, name: str, file: IO[bytes], folder: Path, setting: str) -> None:
        self.name, self.size, self._file, self._folder, self._setting = name, 0, file, folder, setting
        self._checked = -MEGABYTE

    def add(self, content: Any) -> Span:
        """Append bytes, or an array in C order."""
        start, size = self.size, memoryview(content).nbytes
        with refusing_a_full_disk(self._setting):
            if start + size > self._checked + MEGABYTE:
                self._checked = start + size
                if not has_room(self._folder, size):
                    raise OSError(errno.ENOSPC, "")
            self._file.write(content)
        self.size += size
        return Span(self.name, start, size)

    def add_arrays(self, arrays: Mapping[str, NDArray[Any]]) -> Span:
        packed = io.BytesIO()
        for array in (np.array(list(arrays), str), *arrays.values()):
            np.save(packed, array, allow_pickle=False)
        return self.add(packed.getbuffer())


class Scratch(ABC):
    """Named blobs. One is written whole or not at all, and always with the same content."""

    @abstractmethod
    def writing(self, name: str) -> AbstractContextManager[Writer]: ...

    @abstractmethod
    def has(self, name: str) -> bool: ...

    @abstractmethod
    def read(self, span: Span) -> bytes: ...

    def arrays(self, span: Span) -> Arrays:
        packed = io.BytesIO(self.read(span))
        return {name: np.load(packed) for name in np.load(packed).tolist()}


class OwnScratch(Scratch):
    """For one process. Its files have no names, so that not even a kill leaves them behind."""

    def __init__(self, stack: ExitStack) -> None:
        self._stack, self._files = stack, dict[str, IO[bytes]]()

    @contextmanager
    def writing(self, name: str) -> Iterator[Writer]:
        self._files[name] = file = self._stack.enter_context(tempfile.SpooledTemporaryFile(_SPOOLED_BYTES))  # noqa: SIM115
        yield Writer(name, file, Path(tempfile.gettempdir()), "TMPDIR")

    def has(self, name: str) -> bool:
        return name in self._files

    def read(self, span: Span) -> bytes:
        with refusing_a_full_disk("TMPDIR"):  # it first writes what is buffered
            self._files[span.blob].seek(span.start)
        return self._files[span.blob].read(span.size)


class SharedScratch(Scratch):
    """A folder that all workers see. Each version of the service has its own blobs there."""

    def __init__(self, folder: Path, version: str, setting: str) -> None:
        """`setting` names the folder in a refusal."""
        self._folder, self._suffix, self._setting = folder, f".{version}", setting

    @contextmanager
    def writing(self, name: str) -> Iterator[Writer]:
        setting, draft = self._setting, self._folder / f"{name}.{secrets.token_hex(4)}.draft"
        with refusing_a_full_disk(setting):
            self._folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            self._folder.mkdir(exist_ok=True)
            file = draft.open("wb")
        try:
            yield Writer(name, file, self._folder, setting)
            with refusing_a_full_disk(setting):
                file.flush()
                os.fsync(file.fileno())  # the queue is about to record that this is done
                draft.replace(self._folder / (name + self._suffix))
        finally:
            draft.unlink(missing_ok=True)
            with refusing_a_full_disk(setting):
                file.close()

    def has(self, name: str) -> bool:
        return (self._folder / (name + self._suffix)).exists()

    def read(self, span: Span) -> bytes:
        try:
            descriptor = os.open(f"{self._folder}/{span.blob}{self._suffix}", os.O_RDONLY)
        except OSError:
            raise ScratchError(_NOT_SHARED, "source") from None
        try:
            size = os.fstat(descriptor).st_size - span.start if span.size < 0 else span.size
            content = os.pread(descriptor, size, span.start)
        finally:
            os.close(descriptor)
        if len(content) < size:
            raise ScratchError(_NOT_SHARED, "source")
        return content
