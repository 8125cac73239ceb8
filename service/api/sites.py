"""The job of an upload of many sites. `_hindcasts` plans and runs it. One of format 2 has a site in each chunk."""

from collections.abc import Mapping
from typing import Any

from pydantic import BaseModel

from api_schemas.common import AnswerWarning, Source
from service.analyses.design_basis.sites import notes_of, sites_warnings
from service.api._hindcasts import FromKeptBody, plan_upload
from service.api._site_answers import answer_site, ending_of, form_of, unpacked_site
from service.api.recipes import Call, Recipe, TakeBody, tell_output
from service.jobs.formats import AnalysisPlan, Ending, Submission


class _Context(BaseModel):
    """What all sites of a job of format 2 share."""

    form: dict[str, Any]  # as it was given, without defaults
    source: Source | None = None
    warnings: list[AnswerWarning] = []


class Sites(Recipe):
    _stores_body = True

    def _in_place(self) -> Recipe:
        return FromKeptBody()

    def plan(self, take_body: TakeBody, call: Call) -> Submission:
        return plan_upload(take_body(), call)

    def run(self, take_input: TakeBody, call: Call, plan: AnalysisPlan, failure: str | None) -> list[str]:
        form = form_of(_Context.model_validate_json(plan.context).form)
        answer = answer_site(unpacked_site(take_input()), form, failure)
        tell_output(answer)
        return notes_of(answer)

    def finish(self, plan: AnalysisPlan, notes: Mapping[str, int]) -> Ending:
        context = _Context.model_validate_json(plan.context)
        return ending_of(form_of(context.form), context.source, [*sites_warnings(notes), *context.warnings])
