"""The science: arrays in, small frozen dataclasses out, in SI units."""
