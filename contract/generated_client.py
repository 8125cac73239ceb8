"""Calls a service through the package `generated`, which openapi-python-client makes from openapi.yaml."""

import io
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

    table = b"Frequency (Hz),Density (m2/Hz)\n0.05,0\n0.1,5\n0.15,10\n0.2,5\n0.25,0\n"  # m0 = 1 m²
    file = import_module("generated.types").File(io.BytesIO(table), "spectrum.csv")
    form = models.PostSpectraUploadSpectraUpload(file=[file], depth=100, probabilities=[0.5, 0.9])
    answer = call(url, "short_term.post_spectra_upload", body=form)
    assert answer.source.files == ["spectrum.csv"], answer.source
    assert abs(answer.columns.hs[0] - 4) < 1e-9, answer.columns

    request = {"kind": "point", "spectrum": spectrum, "realizations": 20, "duration": 1200, "seed": 1}
    job = call(url, "simulation.post_simulation", body=models.PointSimulationRequest.from_dict(request))
    job = call(url, "simulation.get_job", id=job.id, wait=300)
    assert job.status == "succeeded", job
    assert job.result.crest_maximum.expected > job.result.crest_maximum_linear.expected, job.result
    print(f"The generated client works: H_max = {height:.2f} m, and so do an upload and a simulation.")


if __name__ == "__main__":
    main(sys.argv[1])
