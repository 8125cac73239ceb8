"""API keys. Only their digests are kept, compared or stored."""

import hashlib
import hmac
from collections.abc import Iterable

from pydantic import SecretStr

from service.errors import UnauthorizedError


def _digest(key: bytes) -> str:
    # Stored jobs name their owner by this, so it can never change.
    return hashlib.sha256(b"crestline-key:" + key).hexdigest()


class Keys:
    def __init__(self, keys: Iterable[SecretStr]) -> None:
        self._digests = [_digest(key.get_secret_value().encode()) for key in keys]

    def owner(self, authorization: bytes) -> str:
        """The digest of the key in an Authorization header, or "" where the service has no keys."""
        if not self._digests:
            return ""
        scheme, _, key = authorization.partition(b" ")
        if scheme.lower() != b"bearer":
            raise UnauthorizedError("is required, as: Bearer <key>", "Authorization")
        offered = _digest(key.strip())
        if not sum(hmac.compare_digest(offered, known) for known in self._digests):
            raise UnauthorizedError("holds a key that is not known", "Authorization")
        return offered
