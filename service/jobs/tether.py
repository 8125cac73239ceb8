"""Runs a command that cannot outlive its parent, even one that is killed: `tether.py PARENT_PID COMMAND...`.

It is run as a script and imports only the standard library, so it adds a few milliseconds to a start.
"""

import ctypes
import os
import signal
import subprocess
import sys

_PR_SET_PDEATHSIG = 1  # prctl(2)


def tethered(command: list[str]) -> list[str]:
    """On Linux the tie is to the calling thread, which must live as long as the child should."""
    return [sys.executable, "-I", "-S", __file__, str(os.getpid()), *command]


def die_with(parent: int) -> None:
    """Have Linux kill this process when its parent ends."""
    if ctypes.CDLL(None, use_errno=True).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL) != 0:
        raise OSError(ctypes.get_errno(), "prctl failed")
    if os.getppid() != parent:  # it died before the tie was made
        sys.exit(1)


def become(parent: int, command: list[str]) -> None:
    die_with(parent)
    os.execv(command[0], command)


def watch(parent: int, command: list[str]) -> None:
    """Where the kernel offers no such tie, stay between the two, and end as the child ends."""
    child = subprocess.Popen(command, close_fds=False)
    signal.signal(signal.SIGTERM, lambda *_: child.terminate())
    while child.poll() is None:
        try:
            child.wait(0.2)
        except subprocess.TimeoutExpired:
            if os.getppid() != parent:
                child.kill()
    if child.returncode < 0:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        signal.raise_signal(-child.returncode)
    sys.exit(child.returncode)


if __name__ == "__main__":
    (become if sys.platform == "linux" else watch)(int(sys.argv[1]), sys.argv[2:])
