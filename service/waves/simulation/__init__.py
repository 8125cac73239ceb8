"""Random seas to second order, at a point and over an area. The modules that are compiled import numba."""
