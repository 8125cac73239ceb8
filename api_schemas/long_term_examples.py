"""A made-up history for the examples: six months, a sea state a day, and a storm every week."""

from datetime import date, timedelta
from math import log
from typing import Any

_DAYS = range(182)
_WEEK = (0.2, 0.35, 1.0, 0.55, 0.3, 0.15, 0.1)  # of the week's storm
# The peaks are evenly spaced quantiles of an exponential law, taken in a scattered order.
_HS = [round(0.5 + _WEEK[day % 7] * (2 - 0.9 * log((day // 7 * 11 % 26 + 0.5) / 26)), 2) for day in _DAYS]

SEA_STATES: dict[str, Any] = {
    "hs": _HS,
    "period": [round((3 + 2.2 * hs**0.5) * (0.9 + 0.02 * (day * 4 % 11)), 1) for day, hs in enumerate(_HS)],
    "period_type": "tz",
}
HISTORY = {"time": [f"{date(2023, 10, 1) + timedelta(day)}T00:00:00Z" for day in _DAYS], **SEA_STATES, "threshold": 2.5}
HISTORY_FILE = "time,Hs (m),Tz (s)\n" + "".join(
    f"{time},{hs},{period}\n" for time, hs, period in zip(HISTORY["time"], _HS, SEA_STATES["period"], strict=True)
)
