"""The process in which a request's work runs, so that a crash or a runaway ends that request alone.

The API sends two frames, a pickled call and a body, and gets one back: a pickled `Outcome`. A frame is its
length and then its bytes. The body is handed on as bytes and never unpickled.
"""

import contextlib
import importlib
import os
import pickle
import signal
import struct
import sys
import threading
import time
import traceback
from typing import Any, BinaryIO, NamedTuple

from service.errors import CrestlineError
from service.jobs.tether import die_with
from service.logs import configure_logging

LENGTH = struct.Struct("!Q")
READY = b"R"  # sent once, when the imports are done
NICENESS = 10  # the API's own quick answers come first
PARENT_POLL_SECONDS = 0.25


class Outcome(NamedTuple):
    value: Any = None
    refusal: CrestlineError | None = None
    out_of_memory: bool = False
    traceback: str | None = None


def _read_frame(source: BinaryIO) -> bytes:
    header = source.read(LENGTH.size)
    if len(header) < LENGTH.size:
        raise SystemExit
    return source.read(LENGTH.unpack(header)[0])


def _next_outcome(source: BinaryIO) -> bytes:
    try:
        call = _read_frame(source)
        # The work takes the body out of this list, and so can free it once it is parsed.
        bodies = [_read_frame(source)]
        function, arguments, takes_body = pickle.loads(call)
        return pickle.dumps(tuple(Outcome(function(bodies.pop, *arguments) if takes_body else function(*arguments))))
    except CrestlineError as error:
        outcome = Outcome(refusal=error)
    except MemoryError:
        outcome = Outcome(out_of_memory=True)
    except Exception:  # noqa: BLE001 - the API logs it under the request's id
        outcome = Outcome(traceback=traceback.format_exc())
    return pickle.dumps(tuple(outcome))


def _end_with(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(PARENT_POLL_SECONDS)
    os._exit(1)


def _confine(memory_bytes: int) -> None:
    with contextlib.suppress(ImportError, ValueError, OSError):  # Windows has no limits; a lower one may be set
        import resource

        os.nice(NICENESS)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_DATA, (memory_bytes, memory_bytes))


def main(parent: int, memory_bytes: int, preload: list[str]) -> None:
    # The API finishes its requests on these signals, and then ends its children itself.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_IGN)
    if sys.platform == "linux":
        die_with(parent)  # unlike a thread, this works while a C library holds the interpreter
    else:
        threading.Thread(target=_end_with, args=(parent,), daemon=True).start()
    source, sink = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # C libraries print
    configure_logging()
    _confine(memory_bytes)
    for module in preload:
        importlib.import_module(module)
    sink.write(READY)
    sink.flush()
    while True:
        outcome = _next_outcome(source)
        sink.write(LENGTH.pack(len(outcome)))
        sink.write(outcome)
        sink.flush()
        del outcome


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]), sys.argv[3:])
