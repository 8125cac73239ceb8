"""The inputs of a job's chunks as the API holds them, in a file, until Redis has them all."""

import os
import secrets
import threading
from collections.abc import Iterator, Sequence
from typing import IO

from service.jobs.store import PIECE_BYTES

ID_BYTES = 16


class Parts:
    """One thread may add parts while another sends the earlier ones ahead."""

    def __init__(self, file: IO[bytes], sizes: Sequence[int] = ()) -> None:
        self.job_id = secrets.token_hex(ID_BYTES)
        self.sizes, self.size = list(sizes), sum(sizes)
        self.sent_count = self.sent_size = self.sent_fields = 0
        self.may_send_ahead = True
        self._file, self._lock = file, threading.Lock()

    def add(self, content: bytes) -> None:
        with self._lock:
            self._file.seek(self.size)
            self._file.write(content)
            self.size += len(content)
            self.sizes.append(len(content))

    @property
    def is_worth_sending(self) -> bool:
        return self.may_send_ahead and self.size - self.sent_size >= PIECE_BYTES

    def start_over(self) -> None:
        self.sent_count = self.sent_size = self.sent_fields = 0

    def _piece(self, start: int, size: int) -> bytes:
        with self._lock:
            self._file.seek(start)
            return self._file.read(size)

    def unsent_fields(self, count: int) -> Iterator[tuple[str, bytes]]:
        """Of the first `count` parts, as store.lua names them. They count as sent once they have been taken."""
        for index in range(self.sent_count, count):
            size = self.sizes[index]
            yield str(index), b"%d" % size
            for number, start in enumerate(range(0, size, PIECE_BYTES)):
                yield f"{index}:{number}", self._piece(self.sent_size + start, min(PIECE_BYTES, size - start))
                self.sent_fields += 1
            self.sent_count, self.sent_size, self.sent_fields = index + 1, self.sent_size + size, self.sent_fields + 1


class _BodyInUse(Parts):
    """A request's body as the one part, while another thread reads the same file."""

    def __init__(self, file: IO[bytes]) -> None:
        super().__init__(file, [file.seek(0, os.SEEK_END)])
        self._descriptor = file.fileno()
        file.flush()

    def _piece(self, start: int, size: int) -> bytes:
        return os.pread(self._descriptor, size, start)
