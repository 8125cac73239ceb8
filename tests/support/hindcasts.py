"""A small hindcast, and the ways in which it may lie in files."""

import numpy as np
import pandas as pd
import xarray as xr

DIMENSIONS = ("time", "latitude", "longitude")
LAND, SHOAL = 4, 2  # places in the grid


def grid(days=2922):
    """Two by three points across Greenwich, with eight years of daily seas."""
    random, time = np.random.default_rng(5), pd.date_range("2001-01-01", periods=days, freq="D")
    hs = (0.3 + random.weibull(1.6, (len(time), 6)) * np.linspace(1.5, 2.5, 6)).astype(np.float32)
    hs[:, LAND] = np.nan
    depth = np.where(np.arange(6) == SHOAL, 12.0, 90.0)
    return xr.Dataset(
        {
            "swh": (DIMENSIONS, hs.reshape(-1, 2, 3), {"units": "m"}),
            "tm02": (DIMENSIONS, (3 + 2.5 * hs**0.5).reshape(-1, 2, 3), {"units": "s"}),
            "water_depth": (DIMENSIONS[1:], depth.reshape(2, 3), {"units": "m"}),
        },
        {"time": time, "latitude": [61.0, 60.0], "longitude": [359.0, 0.0, 1.0]},
    )


def write_parts(dataset, folder, rows=366, name="{:02}.nc", change=lambda part, _number: part, **options):
    """A file for each run of rows, with its own origin of time and its own history, as a model's months have."""
    folder.mkdir(parents=True, exist_ok=True)
    for number, start in enumerate(range(0, dataset.sizes["time"], rows)):
        part = dataset.isel(time=slice(start, start + rows)).assign_attrs(history=f"run {'abc'[number % 3]}")
        change(part, number).to_netcdf(folder / name.format(number), **options)
    return folder


def gauge(place=5, days=1461, **columns):
    """Measurements that are 15 % above the grid's seas at a place."""
    hs = 1.15 * grid().swh.values.reshape(-1, 6)[:days, place].astype(float)
    return pd.DataFrame({"time": grid().time.values[:days], "Hs (m)": hs.round(3), **columns})


def as_reference(frame):
    return {"reference": ("buoy.csv", frame.to_csv(index=False))}
