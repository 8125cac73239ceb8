"""Integral parameters of many spectra at once. The last axis of `density` is frequency."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from service.waves.constants import FloatArray, Values
from service.waves.dispersion import wavenumber
from service.waves.parametric import unit_jonswap
from service.waves.spectrum import Spectrum


@dataclass(frozen=True)
class BulkParameters:
    """A calm has Hs 0 and NaN periods. A spectrum that holds a NaN has NaN throughout."""

    hs: FloatArray
    tp: FloatArray  # of the highest bin
    tm01: FloatArray
    tm02: FloatArray
    te: FloatArray


def bulk_parameters(frequencies: FloatArray, widths: FloatArray, density: FloatArray) -> BulkParameters:
    """Hs and the periods, for ascending frequencies. A bin at 0 Hz is never the peak and is left out of Te."""
    first = int(frequencies[0] == 0)
    periods = np.concatenate([np.zeros(first), 1 / frequencies[first:]])
    weights = np.stack([np.ones_like(widths), frequencies, frequencies**2, periods, periods > 0], axis=1)
    m0, m1, m2, m_minus1, moving = np.moveaxis(density @ (weights * widths[:, None]), -1, 0)
    has_waves = m2 > 0
    m1, m2, moving = (np.where(has_waves, moment, np.nan) for moment in (m1, m2, moving))
    tp = np.where(has_waves, periods[first:][np.argmax(density[..., first:], axis=-1)], np.nan)
    return BulkParameters(4 * np.sqrt(m0), tp, m0 / m1, np.sqrt(m0 / m2), m_minus1 / moving)


def energy_period(spectrum: Spectrum) -> float:
    return float(bulk_parameters(spectrum.frequencies, spectrum.widths, spectrum.density).te)


@lru_cache(maxsize=64)
def jonswap_period_ratios(gamma: float = 3.3) -> dict[str, float]:
    """`tp`, `tz`, `tm01` and `te` of a JONSWAP spectrum, each over its Tp."""
    shape = unit_jonswap(gamma)
    return {"tp": 1.0, "tz": shape.tm02, "tm01": shape.tm01, "te": energy_period(shape)}


def bandwidths(frequencies: FloatArray, widths: FloatArray, density: FloatArray) -> tuple[FloatArray, FloatArray]:
    """ν (Longuet-Higgins 1975) and ε (Haring et al. 1976, eq. 10) of spectra that have waves."""
    m0, m1, m2, m4 = (density @ (widths * frequencies**order) for order in (0, 1, 2, 4))
    return np.sqrt(np.maximum(m0 * m2 / m1**2 - 1, 0)), np.sqrt(np.maximum(1 - m2**2 / (m0 * m4), 0))


def peakedness(frequencies: FloatArray, widths: FloatArray, density: FloatArray) -> FloatArray:
    """Goda's Qp = 2 ∫ f S² df / m0²."""
    return np.asarray(2 * (density**2 @ (frequencies * widths)) / (density @ widths) ** 2)


def significant_slope(hs: Values, tp: Values, depth: Values | None) -> FloatArray:
    """σ kp: Romero and Melville (2011), below eq. 11."""
    return np.asarray(hs / 4 * wavenumber(1 / tp, depth))


def benjamin_feir_index(slope: Values, qp: Values) -> FloatArray:
    """Romero and Melville (2011), eq. 30, from the significant slope, with Janssen's Δ = 1/(Qp √π) for eq. 31."""
    return np.asarray(np.sqrt(2 * np.pi) * slope * qp)
