"""Calls a service through the package `generated`, which openapi-python-client makes from openapi.yaml."""

import sys
from importlib import import_module
from typing import Any


def call(url: str, operation: str, **arguments: Any) -> Any:
    client = import_module("generated").Client(url, raise_on_unexpected_status=True)
    response = import_module(f"generated.api.{operation}").sync_detailed(client=client, **arguments)
    assert response.status_code < 300, response.content
    return response.parsed


def main(url: str) -> None:
    models = import_module("generated.models")
    spectrum = {"kind": "jonswap", "hs": 12, "tp": 14}
    height = call(url, "short_term.get_hmax", hs=12, n_waves=1000).hmax.expected
    body = models.SeaStateRequest.from_dict({"spectrum": spectrum, "n_waves": 1000})
    wave = call(url, "short_term.post_sea_state", body=body).design_wave
    assert abs(height - 20.993) < 1e-3, height
    assert abs(wave.height - height) < 1e-6, wave
    print(f"The generated client works: H_max = {height:.2f} m.")


if __name__ == "__main__":
    main(sys.argv[1])
