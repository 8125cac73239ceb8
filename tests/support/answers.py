"""Short ways to read an answer or a refusal."""

from zlib import crc32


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


def leaves(tree):
    """As numbers, so that they can be compared with a tolerance. A null or a text gives its checksum, in two parts."""
    if isinstance(tree, dict | list):
        return [leaf for branch in (tree.values() if isinstance(tree, dict) else tree) for leaf in leaves(branch)]
    return [tree] if isinstance(tree, float) else list(divmod(crc32(str(tree).encode()), 1 << 16))
