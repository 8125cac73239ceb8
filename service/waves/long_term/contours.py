"""Environmental contours: circles in standard normal space, mapped to Hs and period."""

import numpy as np
from scipy.special import ndtri

from service.waves.constants import FloatArray
from service.waves.long_term.joint import JointModel


def contour_radius(method: str, probability: float) -> float:
    """β for a sea state's chance of exceedance.

    That is the chance beyond a tangent for `iform` (Winterstein et al. 1993), and outside the whole circle
    for `isorm` (Chai and Leira 2018).
    """
    return float(-ndtri(probability) if method == "iform" else np.sqrt(-2 * np.log(probability)))


def contour_points(model: JointModel, radius: float, count: int) -> tuple[FloatArray, FloatArray]:
    """Hs and period at equal angles, from the highest Hs on through the long periods."""
    angles = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return model.from_normal(radius * np.cos(angles), radius * np.sin(angles))


def chance_outside(radius: float) -> float:
    return float(np.exp(-(radius**2) / 2))
