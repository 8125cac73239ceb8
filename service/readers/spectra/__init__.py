"""Files of spectra: a module for each format, and `read`, which recognizes and joins them."""
