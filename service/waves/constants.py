"""Physical constants, thresholds and array types that the science shares."""

import numpy as np
from numpy.typing import NDArray

FloatArray = NDArray[np.float64]
SingleArray = NDArray[np.float32]  # for large tables of chances, since exp and log are four times as fast
Values = float | FloatArray

GRAVITY = 9.80665  # m/s²
YEAR = 365.25 * 86_400  # s

# 2π Hs / (g Tz²) of the steepest seas: Battjes (1970), eq. 7 with Phillips's largest constant.
LIMITING_STEEPNESS = 1 / 15
ROGUE_HEIGHT = 2.0  # in Hs
ROGUE_CREST = 1.25  # in Hs
