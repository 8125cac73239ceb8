"""An answer to a plot or a table."""
