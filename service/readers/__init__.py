"""An uploaded file's bytes to a request."""
