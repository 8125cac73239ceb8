"""One correction for all sites of a hindcast, fitted at the site that stands best for the measurements."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from api_schemas.common import AnswerWarning
from api_schemas.design_basis.request import DesignBasisRequest
from api_schemas.design_basis.sites import SitesCalibration, SitesForm
from api_schemas.long_term_storms import StormsRequest
from service.analyses._calibration.choosing import correlation, distances
from service.analyses._calibration.step import Corrected
from service.analyses.long_term._prepared import with_tp_as_period
from service.analyses.long_term.sea_states import history_of
from service.analyses.wording import counted
from service.api import work
from service.api._site_answers import Calibrated, far_warnings, position_of, read_site, request_of
from service.errors import InputError, excerpt
from service.readers.long_term._hindcast.sites import Hindcast, Site
from service.readers.long_term._measurements import Measurements
from service.warn import caution, info
from service.waves.constants import FloatArray

_MOST_COMPARED = 300_000_000  # sea states, which take one worker a minute or two
_MOST_TRIED = 1000  # of the nearest sites, which may be on land
_WIDE = 300_000.0  # m; further from a gauge, a hindcast may well err otherwise
_GIVE_POSITION = "give reference_latitude and reference_longitude"


def _sites(hindcast: Hindcast) -> Iterator[Site]:
    for number in range(hindcast.gathered.batch_count):
        yield from hindcast.batch(number)


def _site_at(hindcast: Hindcast, place: int) -> Site:
    number, within = hindcast.gathered.batches.find(place)
    return hindcast.batch(number)[within]


def _readable(site: Site, form: SitesForm) -> DesignBasisRequest | None:
    with suppress(InputError):
        return None if (own := read_site(site)).header.error else request_of(own, form)
    return None


def _nearest(hindcast: Hindcast, form: SitesForm, gaps: FloatArray) -> int:
    for place in np.argsort(gaps, kind="stable")[: min(_MOST_TRIED, np.isfinite(gaps).sum())].tolist():
        if _readable(_site_at(hindcast, place), form):
            return int(place)
    raise InputError("lies among sites that have no sea states, or that cannot be read", "reference")


def _best_correlated(hindcast: Hindcast, form: SitesForm, measurements: Measurements) -> int:
    if hindcast.gathered.sea_states > _MOST_COMPARED:
        message = f"cannot be compared with so many sites; {_GIVE_POSITION}, or calibrate at one and send `correction`"
        raise InputError(message, "reference")
    reference, scores = measurements.reference, np.full(hindcast.gathered.site_count, -np.inf)
    try:
        measured = history_of(StormsRequest.model_construct(time=reference.time, hs=reference.hs))[0]
    except InputError as error:
        raise InputError(error.message, f"reference.{error.location}") from None
    for place, site in enumerate(_sites(hindcast)):
        with suppress(InputError):
            if request := _readable(site, form):
                scores[place] = correlation(history_of(with_tp_as_period(request))[0], measured)
    if np.isinf(scores).all():
        raise InputError("has nothing to be compared with: no site has sea states that can be read", "reference")
    return int(scores.argmax())


def _remarks(about: SitesCalibration, positions: FloatArray, place: int) -> Iterator[AnswerWarning]:
    said = f"The correction was fitted at {excerpt(about.site, 80)}, "
    used = f" It is applied to {'all ' * (len(positions) > 1)}{counted(len(positions), 'site')}."
    if about.distance is None:
        why = f"which follows the measurements best, with a correlation of {about.agreement.before.correlation:.2f}."
        advice = f" If that is not where they were made, {_GIVE_POSITION}." * bool(np.isfinite(positions).any())
        yield (caution if len(positions) > 1 else info)("calibration_site", said + why + used + advice)
    else:
        why = f"the nearest site with sea states, {about.distance / 1000:,.1f} km from the measurements."
        yield info("calibration_site", said + why + used)
        yield from far_warnings(about.distance)
    if count := int((distances(positions[place].tolist(), positions) > _WIDE).sum()):
        message = (
            f"The correction is applied to {counted(count, 'site')} over {_WIDE / 1000:.0f} km from where it was "
            "fitted. The hindcast's error may differ there, and the bounds do not allow for that."
        )
        yield caution("correction_far", message)


def calibrate(hindcast: Hindcast, form: SitesForm, measurements: Measurements) -> Calibrated:
    """At the nearest site that has sea states, or without positions at the best correlated one."""
    with work.reading_guard(SitesForm):
        positions = np.array([(site.latitude, site.longitude) for site in _sites(hindcast)], np.float64)
        gaps = distances(position_of(measurements, form) or (np.nan, np.nan), positions)
        is_placed = bool(np.isfinite(gaps).any())
        place = _nearest(hindcast, form, gaps) if is_placed else _best_correlated(hindcast, form, measurements)
        site, warnings = _site_at(hindcast, place), list(measurements.warnings)
        request = with_tp_as_period(request_of(read_site(site), form, measurements))
    with work.arithmetic_guard("reference"):
        try:
            history = history_of(request)[0]
            corrected = Corrected.of(
                request, history, None if np.isnan(history.tz).all() else request.period_type, warnings
            )
        except InputError as error:
            raise InputError(f"{error.message} (at the site {excerpt(site.label, 80)})", error.location) from None
        assert corrected, "the request has measurements"
        about = SitesCalibration(
            **dict(corrected.summary(request)),
            site=site.label,
            chosen_by="position" if is_placed else "correlation",
            distance=gaps[place] if is_placed else None,
        )
        warnings += _remarks(about, positions, place)
        calibrated = Calibrated(about=about, warnings=warnings, columns=measurements.columns)
        calibrated.applied_to(form)  # so that one which cannot be applied fails the job, and not each site
    return calibrated
