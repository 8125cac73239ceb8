"""Published values against ours."""
