"""The checks of the OpenAPI contract."""
