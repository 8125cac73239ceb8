"""Crestline: a REST service for design-wave statistics."""

__version__ = "0.2.0"
