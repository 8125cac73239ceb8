"""The `crestline` command."""

import argparse
import sys
from collections.abc import Sequence

from service.logs import configure_logging


def _serve(arguments: argparse.Namespace) -> None:
    import uvicorn

    from service.api.app import create_app

    configure_logging()
    uvicorn.run(create_app(), host=arguments.host, port=arguments.port, log_config=None, access_log=False)


def _openapi(_arguments: argparse.Namespace) -> None:
    from service.api.app import openapi
    from service.api.contract import as_yaml

    sys.stdout.buffer.write(as_yaml(openapi()).encode())


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="crestline", description="A REST service for design-wave statistics.")
    commands = parser.add_subparsers(required=True, metavar="command")
    serve = commands.add_parser("serve", help="start the service")
    serve.add_argument("--host", default="127.0.0.1")
    serve.add_argument("--port", type=int, default=8000)
    serve.set_defaults(run=_serve)
    commands.add_parser("openapi", help="print the OpenAPI document").set_defaults(run=_openapi)
    arguments = parser.parse_known_args(argv)[0]
    arguments.run(arguments)


if __name__ == "__main__":
    main()
