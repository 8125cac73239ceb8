"""The inputs of a job's chunks as the API holds them, in a file, until Redis has them all."""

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

    def unsent_fields(self, count: int) -> Iterator[tuple[str, bytes]]:
        """Of the first `count` parts, as store.lua names them. They count as sent once they have been taken."""
        for index in range(self.sent_count, count):
            size = self.sizes[index]
            yield str(index), b"%d" % size
            for number, start in enumerate(range(0, size, PIECE_BYTES)):
                with self._lock:
                    self._file.seek(self.sent_size + start)
                    piece = self._file.read(min(PIECE_BYTES, size - start))
                yield f"{index}:{number}", piece
                self.sent_fields += 1
            self.sent_count, self.sent_size, self.sent_fields = index + 1, self.sent_size + size, self.sent_fields + 1
