"""The tide in a measured water level, by harmonic analysis with the constituents and nodal factors of UTide.

UTide's own `solve` and `reconstruct` work out the astronomy at every sample, which takes many seconds for decades of
hours. Here that is done once for each block of days, within which a constituent only turns at its own frequency.
"""

import numpy as np

from service.waves.constants import FloatArray

MIN_SPAN = 15 * 86_400.0  # s: a cycle of springs and neaps, which tells S2 from M2

_DAY = 86_400.0
_BLOCK = 8 * _DAY
_EPOCH_DAY = 719_163  # 1 January 1970 in UTide's count of days
_SLOWEST = 1 / 30  # cycles an hour; slower changes, such as the seasons', go with the weather and stay in the surge
_LATITUDE = 45.0  # degrees; it only weights small satellites in the nodal factors
_FITTED_SAMPLES = 20_000
_SAMPLES_FOR_EACH = 24  # constituent; with fewer, the fit takes up part of the surge
_CHUNK = 128  # blocks


def harmonic_tide(seconds: FloatArray, level: FloatArray) -> FloatArray:
    """The tide with the mean level (m) at each time (s since 1970, ascending). It is NaN where the level is."""
    from utide import ut_constants
    from utide.harmonics import ut_E

    known = np.flatnonzero(~np.isnan(level))
    times, table = seconds[known], ut_constants.const
    # Rayleigh's criterion, on the time that the samples cover.
    hours = min(times[-1] - times[0], len(times) * float(np.median(np.diff(times)))) / 3600
    resolved = np.flatnonzero((table.df >= 1 / hours) & (table.freq > _SLOWEST))
    chosen = resolved[np.argsort(-table.df[resolved], kind="stable")][: len(times) // _SAMPLES_FOR_EACH]
    blocks, block = np.unique(np.floor(times / _BLOCK), return_inverse=True)
    minutes, minute = np.unique(((times - _BLOCK * blocks[block]) / 60).round(), return_inverse=True)
    days = _EPOCH_DAY + blocks * (_BLOCK / _DAY)
    starts = ut_E(days, days.mean(), table.freq[chosen], chosen, _LATITUDE, [False] * 4, [])
    turns = np.exp(2j * np.pi * np.outer(minutes / 60, table.freq[chosen]))

    # Evenly spaced samples would alias one constituent onto another.
    fitted = np.random.default_rng(0).permutation(len(times))[:_FITTED_SAMPLES]
    waves = np.multiply(starts[block[fitted]], turns[minute[fitted]], order="C")
    basis = np.column_stack([np.ones(len(fitted)), waves.view(np.float64)])  # real and imaginary parts in turn
    # Coarse sampling makes some columns equal, which leaves the fitted values as they are.
    solution = np.linalg.lstsq(basis.T @ basis, basis.T @ level[known[fitted]], rcond=1e-6)[0]
    amplitudes = solution[1::2] - 1j * solution[2::2]

    tide = np.full(len(level), np.nan)
    for first in range(0, len(blocks), _CHUNK):
        rows = slice(*np.searchsorted(block, [first, first + _CHUNK]))
        levels = ((starts[first : first + _CHUNK] * amplitudes) @ turns.T).real
        tide[known[rows]] = solution[0] + levels[block[rows] - first, minute[rows]]
    return tide
