"""The moments of a wavenumber spectrum: eq. 2 to 8, 23, 24 and 29."""

from dataclasses import dataclass

import numpy as np

from service.waves.constants import FloatArray
from service.waves.spatial.components import Components

_NEGLIGIBLE = 1e-6  # of the mean square slope: a spreading of 0.06°


@dataclass(frozen=True)
class Moments:
    m00: float
    m10: float
    m01: float
    m20: float
    m11: float
    m02: float
    mean_wavenumber: float  # the mean of |k|, which is the k̄ of eq. 22, 35 and 40

    @property
    def sigma(self) -> float:
        return float(np.sqrt(self.m00))

    @property
    def mean_vector(self) -> FloatArray:
        return np.array([self.m10 / self.m00, self.m01 / self.m00])

    @property
    def second(self) -> FloatArray:
        return np.array([[self.m20, self.m11], [self.m11, self.m02]])

    @property
    def central(self) -> FloatArray:
        """μ20, μ11 and μ02 as a matrix."""
        central = self.second - self.m00 * np.outer(self.mean_vector, self.mean_vector)
        np.fill_diagonal(central, np.maximum(central.diagonal(), 0))
        return central

    @property
    def rms_slope(self) -> float:
        return float(np.sqrt(self.m20 + self.m02))

    @property
    def long_crestedness(self) -> float:
        """γ, in the principal axes: 0 for endless crests and 1 for a sea with no direction."""
        least, most = principal_values(self.second)
        return float(np.sqrt(least / most))

    @property
    def is_long_crested(self) -> bool:
        return self.long_crestedness**2 < _NEGLIGIBLE

    @property
    def has_two_dimensional_envelope(self) -> bool:
        """Whether the local wavenumber vector has a density, which needs μ to have an inverse."""
        return principal_values(self.central)[0] > _NEGLIGIBLE * self.rms_slope**2

    @property
    def bandwidth(self) -> float:
        return float(np.sqrt(max(self.rms_slope**2 / (self.m00 * self.mean_wavenumber**2) - 1, 0)))

    def waves_in_area(self, area: float) -> float:
        return float(area * np.sqrt(self.m20 * self.m02) / ((2 * np.pi) ** 1.5 * self.m00))


def principal_values(matrix: FloatArray) -> tuple[float, float]:
    """The lesser and the greater eigenvalue of a matrix of moments."""
    least, most = np.maximum(np.linalg.eigvalsh(matrix), 0)
    return float(least), float(most)


def moments_of(components: Components) -> Moments:
    k1, k2, variances = components.k1, components.k2, components.variances
    sums = (float(variances @ factor) for factor in (k1, k2, k1**2, k1 * k2, k2**2))
    m10, m01, m20, m11, m02 = sums
    m00 = components.variance
    return Moments(m00, m10, m01, m20, m11, m02, float(variances @ components.magnitudes) / m00)
