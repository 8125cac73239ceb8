"""Crestline: a REST service for design-wave statistics."""
