"""Tables and figures of the long-term routes."""
