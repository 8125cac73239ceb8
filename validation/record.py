"""The record analysis of a simulated sea against the storms of Haring et al. (1976) and Forristall (1978)."""

from collections.abc import Iterator

import numpy as np

from api_schemas.record import RecordRequest
from api_schemas.record_answer import RecordAnswer
from service.analyses.record.answer import analyze_record
from service.waves.constants import FloatArray
from service.waves.parametric import jonswap
from validation.row import Row

HARING, FORRISTALL = "Haring et al. (1976)", "Forristall (1978)"
HOURS, BLOCK, RATE = 376, 1200, 2.0  # the paper's hours and blocks (s), and a sample rate (Hz)


def gaussian_record(hs: float, tp: float, gamma: float, count: int, rate: float) -> FloatArray:
    frequencies = np.arange(count // 2 + 1, dtype=np.float64) * rate / count
    deviations = np.sqrt(jonswap(hs, tp, gamma).density_at(frequencies) * frequencies[1])
    noise = np.random.default_rng(0).standard_normal(2 * len(frequencies)).view(np.complex128)
    return np.fft.irfft(deviations * noise / 2, count, norm="forward")


def _table_2(answer: RecordAnswer) -> Iterator[Row]:
    """Each allowance is the width of the paper's range over its four areas."""
    estimates, source = answer.sigma_estimates, f"{HARING}, Table 2, against a simulated sea"
    for name, estimate, mean, mean_range, scatter, scatter_range in (
        ("σr", estimates.rectified, 1.001, 0.021, 1.3, 0.4),
        ("σ1", estimates.highest, 1.011, 0.032, 8.7, 1.6),
        ("σ2", estimates.second_highest, 1.013, 0.029, 6.1, 1.0),
    ):
        yield Row(source, f"Mean of σ/{name}", mean, estimate.mean_ratio or 0, mean_range)
        ours = 100 * (estimate.coefficient_of_variation or 0)
        yield Row(source, f"Coefficient of variation of σ/{name} (%)", scatter, ours, scatter_range)


def rows() -> Iterator[Row]:
    elevation = gaussian_record(6, 12, 1, round(HOURS * 3600 * RATE), RATE)
    answer = analyze_record(RecordRequest(elevation=elevation, sample_rate=RATE, block_duration=BLOCK))
    yield from _table_2(answer)
    for crossing, published, spread in (("down", 0.892, 0.05), ("up", 0.920, 0.05), ("average", 0.867, 0.06)):
        ratio = answer.definitions[crossing].ratio_to_rayleigh[1].ratio or 0
        name = f"Height over Rayleigh's at 1 in 1,000, {crossing}"
        yield Row(f"{HARING}, Table 3, against a simulated sea", name, published, ratio, spread)
    summary, fit, source = answer.summary, answer.weibull_fit, f"{FORRISTALL}, eq. 2 and 8, against a simulated sea"
    assert fit
    yield Row(source, "H1/3 over σ", 3.77, (summary.h13 or 0) / (summary.sigma or 1), 0.05)
    yield Row(source, "Fitted α", 2.126, fit.alpha, 0.05)
    yield Row(source, "Fitted β", 8.42, fit.beta, 0.5)
