import numpy as np
import pytest

from tests.support.answers import accepted, codes
from tests.support.records import analyzed

DRAUPNER = {"sample_rate": 1 / 0.46875}
FLUME = {"sample_rate": 100, "depth": 0.25}


def upload(client, shared_data, name, **options):
    content = (shared_data / "records" / name).read_bytes()
    return accepted(client.post("/v1/record/upload", files={"file": (name, content)}, data=options))


@pytest.mark.parametrize(
    ("name", "options", "hs", "down", "up"),
    [
        ("wafo_sea.dat", {}, 1.8918, (1.7735, 2.77), (1.7715, 2.93)),
        ("draupner_1995_laser_range.txt", DRAUPNER | {"invert": True}, 11.922, (11.44, 25.007), (11.575, 25.587)),
        ("datawell_2005-07-01T00h00Z.raw", {}, 3.2511, (3.0589, 4.59), (3.0866, 5.11)),
        (
            "flume_wavelabx_3probes.csv",
            FLUME | {"column": "Probe 1"},
            0.034637,
            (0.02538, 0.025889),
            (0.025455, 0.026161),
        ),
        ("flume_wavelabx_3probes.csv", FLUME | {"column": 2}, 0.035539, (0.025818, 0.026405), (0.025838, 0.026544)),
        ("flume_wavelabx_3probes.csv", FLUME | {"column": 3}, 0.034451, (0.025402, 0.025963), (0.025441, 0.025826)),
    ],
)
def test_reference_heights_with_nothing_screened_out(client, shared_data, name, options, hs, down, up):
    answer = upload(client, shared_data, name, **options)
    assert answer["summary"]["hs"] == pytest.approx(hs, rel=0.003)
    for crossing, heights in (("down", down), ("up", up)):
        found = answer["definitions"][crossing]
        assert (found["h13"], found["hmax"]) == pytest.approx(heights, rel=0.003)
    assert answer["quality"]["events"] == []


def test_the_draupner_wave_is_a_rogue_and_its_laser_needs_invert(client, shared_data):
    name = "draupner_1995_laser_range.txt"
    [rogue] = upload(client, shared_data, name, **DRAUPNER, invert=True, crossing="up")["rogue_waves"]
    assert (rogue["crest"], rogue["height"], rogue["time"]) == pytest.approx((18.5, 25.6, 263.9), abs=0.05)
    assert "negative_skewness" in codes(upload(client, shared_data, name, **DRAUPNER))


@pytest.mark.parametrize("every", [2, 3, 4])
def test_the_draupner_wave_comes_through_whole_at_coarser_sampling(shared_data, every):
    elevation = -np.loadtxt(shared_data / "records" / "draupner_1995_laser_range.txt")
    for first in range(every):
        samples, rate = elevation[first::every], DRAUPNER["sample_rate"] / every
        assert analyzed(samples, rate).summary == analyzed(samples, rate, screening=False).summary
