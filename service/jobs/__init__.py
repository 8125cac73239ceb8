"""The job store, the workers and the embedded Redis server."""
