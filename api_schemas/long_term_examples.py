"""Made-up data for the examples: six months of daily sea states with a storm each week, and a scatter diagram."""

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

SCATTER: dict[str, Any] = {
    "hs": [0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5, 8.5],
    "period": [4.5, 5.5, 6.5, 7.5, 8.5, 9.5, 10.5],
    "period_type": "tz",
    "occurrences": [
        [310, 240, 96, 27, 6, 1, 0],
        [198, 420, 290, 105, 26, 5, 1],
        [0, 168, 262, 140, 41, 8, 1],
        [0, 0, 128, 122, 46, 11, 2],
        [0, 0, 0, 92, 43, 12, 2],
        [0, 0, 0, 24, 26, 9, 2],
        [0, 0, 0, 0, 16, 7, 2],
        [0, 0, 0, 0, 4, 4, 1],
        [0, 0, 0, 0, 0, 2, 1],
    ],
}
SCATTER_FILE = "".join(
    ",".join(map(str, [label, *row])) + "\n"
    for label, row in zip(["Hs/Tz", *SCATTER["hs"]], [SCATTER["period"], *SCATTER["occurrences"]], strict=True)
)
