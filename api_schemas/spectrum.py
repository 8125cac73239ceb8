"""The ways to describe one sea state's spectrum."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from api_schemas.arrays import FloatArray, Numbers
from api_schemas.common import Depth, Gamma, Hs, Period, Request

MAX_FREQUENCY = 1e5
MAX_DENSITY = 1e9


class ParametricSpectrum(Request):
    # A uniform distribution has a circular standard deviation of √2 rad, or 81.03°.
    spreading: float | None = Field(default=None, ge=0, le=81)
    """The circular standard deviation of a cos-2s law; without it, or at 0, the sea is long-crested (degrees)."""
    direction: float | None = Field(default=None, ge=-360, le=360)
    """The mean direction that the waves come from, clockwise from north (degrees)."""


class PeakedSpectrum(ParametricSpectrum):
    hs: Hs
    """The significant wave height Hm0 (m)."""
    tp: Period
    """The peak period (s)."""


class JonswapSpectrum(PeakedSpectrum):
    """JONSWAP, scaled to the given Hs."""

    kind: Literal["jonswap"]
    """The kind of spectrum."""
    gamma: Gamma = 3.3
    """The peak enhancement (-)."""


class PiersonMoskowitzSpectrum(PeakedSpectrum):
    """The Pierson-Moskowitz shape, scaled to the given Hs and Tp."""

    kind: Literal["pierson_moskowitz"]
    """The kind of spectrum."""


class TmaSpectrum(PeakedSpectrum):
    """JONSWAP times Kitaigorodskii's depth factor, scaled to the given Hs."""

    kind: Literal["tma"]
    """The kind of spectrum."""
    gamma: Gamma = 3.3
    """The peak enhancement (-)."""
    depth: Depth | None = None
    """The water depth, if the request does not give one (m)."""


class TorsethaugenSpectrum(PeakedSpectrum):
    """The simplified double-peaked spectrum of Torsethaugen and Haver (2004)."""

    kind: Literal["torsethaugen"]
    """The kind of spectrum."""


class OchiHubblePeak(Request):
    hs: Hs
    """This part's significant wave height (m)."""
    tp: Period
    """This part's peak period (s)."""
    shape: float = Field(default=1.0, ge=0.6, le=50)
    """The shape λ: 1 is Pierson-Moskowitz, and more is narrower (-)."""


class OchiHubbleSpectrum(ParametricSpectrum):
    """Ochi and Hubble (1976): the six parameters, or `hs` alone for the most probable spectrum."""

    kind: Literal["ochi_hubble"]
    """The kind of spectrum."""
    # Above 15 m the family's tail is so heavy that m2, and with it the number of waves, stops converging.
    hs: Hs | None = Field(default=None, le=15)
    """The significant wave height of the most probable spectrum (m)."""
    swell: OchiHubblePeak | None = None
    """The low-frequency part."""
    wind_sea: OchiHubblePeak | None = None
    """The high-frequency part."""

    @model_validator(mode="after")
    def _one_description(self) -> Self:
        if (self.hs is None) == (self.swell is None and self.wind_sea is None):
            raise ValueError("give either hs alone, or swell and wind_sea")
        return self


class WindSpectrum(ParametricSpectrum):
    """JONSWAP by fetch, or Pierson-Moskowitz when fully arisen: Arhan and Ezraty (1978), eq. 2 and 3."""

    kind: Literal["wind"]
    """The kind of spectrum."""
    wind_speed: float = Field(ge=1, le=60)
    """The mean wind speed at 10 m (m/s)."""
    fetch: float | None = Field(default=None, ge=1, le=2e7)
    """The fetch; without it the sea is fully arisen (m)."""


class TabulatedSpectrum(Request):
    """A spectrum integrated as given, by bin widths, with no tail added."""

    kind: Literal["tabulated"]
    """The kind of spectrum."""
    frequencies: Annotated[FloatArray, Numbers(ge=0, le=MAX_FREQUENCY, min_length=2, max_length=100_000)]
    """The centers of the frequency bins, in any order (Hz)."""
    directions: Annotated[FloatArray, Numbers(ge=-360, le=720, min_length=2, max_length=1441)] | None = None
    """The directions that the waves come from, clockwise from north, in any order (degrees)."""
    density: Annotated[FloatArray, Numbers(ndim=(1, 2), le=MAX_DENSITY, min_length=2)]
    """A value for each frequency (m²/Hz), or with `directions` a row for each frequency (m²/Hz/degree)."""
    spreading: float | None = Field(default=None, ge=0, le=81)
    """For a table without `directions`: the circular standard deviation of a cos-2s law (degrees)."""
    direction: float | None = Field(default=None, ge=-360, le=360)
    """For a table without `directions`: the mean direction that the waves come from (degrees)."""


FrequencySpectrum = (
    JonswapSpectrum
    | PiersonMoskowitzSpectrum
    | TmaSpectrum
    | OchiHubbleSpectrum
    | TorsethaugenSpectrum
    | WindSpectrum
    | TabulatedSpectrum
)
SpectrumInput = Annotated[FrequencySpectrum, Field(discriminator="kind")]
