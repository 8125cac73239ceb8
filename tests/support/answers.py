"""Short ways to read an answer or a refusal."""

import pytest


def accepted(response):
    assert response.status_code == 200, response.text
    return response.json()


def codes(answer):
    return [warning["code"] for warning in answer["warnings"]]


def refused(response, status=422):
    """The problem's messages, by their locations."""
    assert response.status_code == status, response.text[:500]
    assert response.headers["content-type"] == "application/problem+json"
    problem = response.json()
    assert problem["status"] == status
    assert problem["type"]
    assert problem["title"]
    assert problem["detail"]
    return {error["location"]: error["message"] for error in problem["errors"]}


def nearly(expected, rel):
    """The same tree, with a tolerance on each number."""
    if isinstance(expected, dict):
        return {name: nearly(value, rel) for name, value in expected.items()}
    if isinstance(expected, list):
        return [nearly(value, rel) for value in expected]
    return pytest.approx(expected, rel=rel) if isinstance(expected, float) else expected
