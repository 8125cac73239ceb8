"""The HTTP layer: routes, problem documents, limits and keys."""
