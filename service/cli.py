"""The `crestline` command. Each subcommand imports what it needs, so that none waits for another's libraries."""

import argparse
import errno
import logging
import os
import signal
import sys
from collections.abc import Callable, Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn, TypeVar

from pydantic import ValidationError

from service import __version__
from service._importing import without_collecting
from service.errors import CrestlineError, InputError, UnavailableError
from service.logs import configure_logging
from service.settings import Limits, Settings, _SourceSettings

if TYPE_CHECKING:
    from service.jobs.settings import JobSettings

SettingsT = TypeVar("SettingsT")

_MAX_WORKERS = 1024
_FAILED_STATUS = 4
_PREFIX = "CRESTLINE_"

logger = logging.getLogger("service.cli")


def _variable(setting: str) -> str:
    name = setting.upper()
    return name if name == "REDIS_URL" else _PREFIX + name


def _read(settings: Callable[[], SettingsT]) -> SettingsT:
    """Names the variable at fault and never its value, which may be a secret."""
    try:
        return settings()
    except ValidationError as error:
        fault = error.errors()[0]
        raise InputError(fault["msg"].removeprefix("Value error, "), _variable(str(fault["loc"][0]))) from None


def _job_settings(arguments: argparse.Namespace) -> "JobSettings":
    from service.jobs.settings import JobSettings

    _read(_SourceSettings)
    settings = _read(JobSettings)
    return settings.model_copy(update={"data_dir": arguments.data_dir or settings.data_dir})


def _warn_of_unknown_settings() -> None:
    """CRESTLINE_API_KEY for CRESTLINE_API_KEYS would otherwise leave the service open without a word."""
    from service.jobs.settings import JobSettings

    names = {*Settings.model_fields, *Limits.model_fields, *JobSettings.model_fields, *_SourceSettings.model_fields} - {
        "limits"
    }
    known = [_variable(name) for name in names]
    for name in sorted(os.environ):
        if name.startswith(_PREFIX) and name not in known:
            (nearest,) = get_close_matches(name.removeprefix(_PREFIX).lower(), names, n=1, cutoff=0)
            logger.warning("%s is not a setting and has no effect; the nearest is %s", name, _variable(nearest))


def _warn_of_missing_sources() -> None:
    for name, location in _SourceSettings().sources.items():
        if not (location.startswith("s3://") or Path(location).is_dir()):
            logger.warning("the source %s cannot be read, since %s is not a folder (CRESTLINE_SOURCES)", name, location)


def _worker_count(arguments: argparse.Namespace) -> int:
    from service.jobs.pool import usable_cores

    return usable_cores() if arguments.workers is None else int(arguments.workers)


def _run_until_signaled() -> None:
    """SIGTERM and Ctrl-C unwind the stack, so that each process is stopped in order and the status is 0."""

    def stop(*_: object) -> NoReturn:
        raise SystemExit(0)

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, stop)
    configure_logging()


def _serve(arguments: argparse.Namespace) -> None:
    settings, job_settings = _read(Settings), _job_settings(arguments)
    _run_until_signaled()
    _warn_of_unknown_settings()
    _warn_of_missing_sources()
    with without_collecting():
        from service.api.server import serve

    serve(arguments.host, arguments.port, _worker_count(arguments), settings, job_settings)


def _work(arguments: argparse.Namespace) -> None:
    from service.jobs.durability import warn_unless_durable
    from service.jobs.embedded import running_server_url
    from service.jobs.pool import has_live_worker, worker_pool

    _read(Limits)
    settings = _job_settings(arguments)
    url = settings.url or running_server_url(settings.data_dir)
    if arguments.check:
        if not has_live_worker(url, settings):
            raise UnavailableError("the queue has not heard from a worker on this machine")
        return
    _run_until_signaled()
    _warn_of_unknown_settings()
    _warn_of_missing_sources()
    with worker_pool(url, _worker_count(arguments), settings):
        warn_unless_durable(url)
        while True:
            signal.pause()


def _run(words: Sequence[str]) -> NoReturn:
    _read(Settings)
    _read(_SourceSettings)
    if words[:1] == ["hmax"]:
        with without_collecting():  # to look for garbage takes a tenth of this run
            from service.command._direct import direct_status

            status = direct_status(words[1:])
        if status is not None:
            sys.exit(status)
    from service.command.run import run

    for number in (signal.SIGINT, signal.SIGTERM):  # from here on there may be jobs to cancel
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, signal.default_int_handler)
    sys.exit(run(words))


def _openapi(_arguments: argparse.Namespace) -> None:
    from service.api.app import openapi
    from service.api.contract import as_yaml
    from service.command._streams import write_out

    write_out(as_yaml(openapi()).encode())


def _whole_number(least: int, most: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not (text.isdecimal() and least <= int(text) <= most):
            raise argparse.ArgumentTypeError(f"must be a whole number from {least} to {most}")
        return int(text)

    return parse


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="crestline", description="A REST service for design-wave statistics.")
    parser.add_argument("--version", action="version", version=f"crestline {__version__}")
    commands = parser.add_subparsers(required=True, metavar="command")

    commands.add_parser("run", help="analyze files, here or on a service")  # it has a parser of its own

    serve = commands.add_parser("serve", help="start the API, the queue and the workers")
    serve.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)")
    serve.add_argument("--port", type=_whole_number(0, 65_535), default=8000, help="(default: %(default)s)")
    serve.set_defaults(run=_serve)

    worker = commands.add_parser("worker", help="start workers alone, for the queue at REDIS_URL or in --data-dir")
    worker.add_argument("--check", action="store_true", help="start nothing; exit 0 if a worker here is alive")
    worker.set_defaults(run=_work)

    for command, fewest in ((serve, 0), (worker, 1)):
        count = _whole_number(fewest, _MAX_WORKERS)
        command.add_argument("--workers", type=count, metavar="N", help="workers for jobs (default: one a core)")
        command.add_argument(
            "--data-dir", type=Path, metavar="DIR", help="the embedded queue's folder (default: ./crestline-data)"
        )

    commands.add_parser("openapi", help="print the OpenAPI document").set_defaults(run=_openapi)
    return parser


def main(argv: Sequence[str] | None = None) -> None:
    words = sys.argv[1:] if argv is None else list(argv)
    try:
        if words[:1] == ["run"]:
            _run(words[1:])
        arguments = _parser().parse_args(words)
        arguments.run(arguments)
    except CrestlineError as error:
        sys.exit(f"crestline: {error}")
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.ENOSPC) or error.filename:
            raise
        from service.command._streams import give_up_output

        give_up_output()
        print(f"crestline: the output: {error.strerror}\n" * (error.errno != errno.EPIPE), end="", file=sys.stderr)
        sys.exit(_FAILED_STATUS)


if __name__ == "__main__":
    main()
