"""Measured wave records: their timing, screening, blocks, spectrum and statistics."""
