"""Scatter diagrams and histories of sea states, from files."""
