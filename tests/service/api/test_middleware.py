import json
import logging
import re
import subprocess
import sys

import pytest
from fastapi.testclient import TestClient
from prometheus_client.parser import text_string_to_metric_families
from pydantic import ValidationError

from service.api.app import ROUTES, create_app
from service.logs import JsonFormatter
from service.settings import Settings
from tests.support.answers import accepted, refused

HMAX = "/v1/hmax?hs=12&n_waves=1000"
ORIGIN = "https://design.example"


@pytest.fixture(scope="module")
def keyed():
    with TestClient(create_app(Settings(api_keys="first-secret, second-secret", cors_origins=ORIGIN))) as client:
        yield client


@pytest.mark.parametrize("route", [route for route in ROUTES if route.path.startswith("/v1")], ids=lambda r: r.name)
def test_every_route_under_v1_needs_a_key(keyed, route):
    response = keyed.request(next(iter(route.methods)), route.path)
    assert "Authorization" in refused(response, 401)
    assert response.headers["www-authenticate"] == "Bearer"


@pytest.mark.parametrize(
    ("header", "status"),
    [
        ("Bearer first-secret", 200),
        ("bearer second-secret", 200),
        ("Bearer first", 401),
        ("Bearer ", 401),
        ("Basic first-secret", 401),
        (b"Bearer \xe9", 401),
    ],
)
def test_keys(keyed, header, status):
    assert keyed.get(HMAX, headers={"Authorization": header}).status_code == status


def test_health_and_docs_need_no_key(keyed):
    assert [keyed.get(path).status_code for path in ("/healthz", "/docs", "/openapi.json")] == [200] * 3


def test_a_list_of_keys_that_is_only_commas_does_not_open_the_service():
    with pytest.raises(ValidationError, match="lists nothing"):
        Settings(api_keys=" , ")


def test_a_log_line_is_json_with_the_request_id_and_without_the_key(keyed, caplog):
    with caplog.at_level(logging.INFO, "service"):
        response = keyed.get(HMAX, headers={"Authorization": "Bearer first-secret", "X-Request-ID": "run-7"})
    (line,) = [JsonFormatter().format(record) for record in caplog.records if record.name == "service.api.requests"]
    assert json.loads(line).items() >= {"request_id": "run-7", "route": "/v1/hmax", "status": 200}.items()
    assert response.headers["x-request-id"] == "run-7"
    assert "secret" not in line


def test_metrics_count_requests_by_route_and_status(client):
    def count():
        samples = (s for family in text_string_to_metric_families(client.get("/metrics").text) for s in family.samples)
        labels = {"method": "GET", "route": "/v1/hmax", "status": "200"}
        return sum(s.value for s in samples if s.name.endswith("seconds_count") and s.labels == labels)

    before = count()
    accepted(client.get(HMAX))
    assert count() == before + 1


def test_cors_is_off_unless_configured(client, keyed):
    def allowed(service, origin):
        headers = {"Origin": origin, "Access-Control-Request-Method": "POST"}
        return service.options("/v1/hmax", headers=headers).headers.get("access-control-allow-origin")

    assert [allowed(client, ORIGIN), allowed(keyed, "https://other.example"), allowed(keyed, ORIGIN)] == [
        None,
        None,
        ORIGIN,
    ]


def test_the_docs_page_loads_only_what_the_service_serves(client):
    addresses = re.findall(r'(?:src|href)="([^"]+)"', client.get("/docs").text)
    assert addresses
    assert all(":" not in address and client.get(f"/{address}").status_code == 200 for address in addresses)


def test_the_api_starts_without_the_slow_libraries():
    code = "import sys, service.api.app; print(*sys.modules)"
    loaded = set(subprocess.check_output([sys.executable, "-c", code], text=True).split())
    slow = {"numba", "pandas", "matplotlib", "netCDF4", "h5py", "scipy.stats", "scipy.signal", "scipy.optimize"}
    assert "service.api.app" in loaded
    assert loaded & slow == set()
