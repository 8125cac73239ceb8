"""FastAPI with nothing to do: the ceiling for any route."""

from fastapi import FastAPI

app = FastAPI()


@app.get("/healthz")
@app.get("/v1/hmax")
async def nothing() -> None:
    return None
