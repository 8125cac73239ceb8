"""A request to its answer and its warnings."""
