"""The settings of the queue and its workers."""

from pathlib import Path

from pydantic import Field, PositiveFloat, PositiveInt, SecretStr, field_validator
from redis.connection import parse_url

from service.settings import MEGABYTE, EnvironmentSettings

_DAY = 86_400


class JobSettings(EnvironmentSettings):
    redis_url: SecretStr | None = Field(default=None, validation_alias="REDIS_URL")
    data_dir: Path = Path("crestline-data")
    job_ttl_seconds: float = Field(default=7 * _DAY, gt=0, le=36_500 * _DAY)
    max_queued_jobs: PositiveInt = 100
    max_job_seconds: PositiveFloat = 6 * 3600
    max_job_memory_bytes: PositiveInt = 2000 * MEGABYTE
    max_job_request_bytes: PositiveInt = 20 * MEGABYTE
    max_chunk_seconds: PositiveFloat = 600
    lease_seconds: float = Field(default=10, ge=1, le=3600)
    worker_niceness: int = Field(default=10, ge=0, le=19)
    stop_seconds: PositiveInt = 30

    @field_validator("redis_url")
    @classmethod
    def _check_url(cls, url: SecretStr | None) -> SecretStr | None:
        try:
            if url:
                parse_url(url.get_secret_value())
        except ValueError:  # whose text may quote the password
            raise ValueError("must be redis://[:password@]host[:port][/db], rediss://… or unix:///path") from None
        return url

    def at(self, url: str) -> "JobSettings":
        return self.model_copy(update={"redis_url": SecretStr(url)})

    @property
    def url(self) -> str | None:
        return self.redis_url.get_secret_value() if self.redis_url else None
