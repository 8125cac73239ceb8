"""A caller's CI job: the service must still honor the copy of openapi.yaml that the caller was built against.

It sends that copy's JSON examples, and checks each answer against that copy's schema. It needs jsonschema-rs.

python examples/contract_check.py PINNED_OPENAPI_YAML [URL]
"""

import sys
from pathlib import Path

import httpx
import yaml
from jsonschema_rs import Draft202012Validator

pinned = yaml.safe_load(Path(sys.argv[1]).read_bytes())
checked, faults = 0, []

with httpx.Client(base_url=(*sys.argv[2:], "http://127.0.0.1:8000")[0], timeout=120) as http:
    for path, methods in pinned["paths"].items():
        operation = methods.get("post", {})
        body = operation.get("requestBody", {}).get("content", {}).get("application/json")
        if not body or "200" not in operation["responses"]:  # a submission would start a job
            continue
        schema = operation["responses"]["200"]["content"]["application/json"]["schema"]
        validator = Draft202012Validator(schema | {"components": pinned["components"]})
        for example in body["examples"].values():
            response = http.post(path, json=example["value"])
            checked += 1
            if response.is_error:
                faults.append(f"{path}: {response.text}")
            else:
                faults += [f"{path}: {error.message[:200]}" for error in validator.iter_errors(response.json())]

print(*faults, f"{checked} examples checked, {len(faults)} faults", sep="\n")
sys.exit(1 if faults or not checked else 0)
