"""The dramatiq queue that carries chunks to workers. A message is JSON: a job's id and a chunk's number.

The store decides what is sent and when, and sends a chunk again when its lease ends. So a message that is lost or
delivered twice does no harm.
"""

import threading
import time
import uuid
from collections.abc import Iterable
from typing import Any

import dramatiq
import redis
from dramatiq.brokers.redis import RedisBroker

from service.jobs.store import Chunk, Store

QUEUE = "chunks"
ACTOR = "run_chunk"

_NAMESPACE = "crestline:dramatiq"
_IDLE_WAIT_SECONDS = 5  # under the patient client's timeout
# After this silence a consumer's message is tidied away. The store has long since sent the chunk again.
_TIDY_AFTER_SECONDS = 3600
_TIDIED_AT_ONCE = 100


class ChunkBroker(RedisBroker):
    def __init__(self, client: redis.Redis) -> None:
        super().__init__(  # type: ignore[no-untyped-call]
            client=client,
            namespace=_NAMESPACE,
            middleware=[],
            maintenance_chance=0,  # it runs KEYS for each dead consumer, which blocks a large database: see `tidy`
        )
        self.broker_id = "sender"  # dramatiq keeps a record of every id, so those that only send share one
        self.declare_queue(QUEUE)
        self.delay_queues.clear()  # no message is delayed, so no thread need poll for one

    def send_due_chunks(self, store: Store) -> None:
        self.send(store.due_chunks())

    def send(self, chunks: Iterable[Chunk]) -> None:
        for chunk in chunks:
            self.enqueue(dramatiq.Message(QUEUE, ACTOR, args=tuple(chunk), kwargs={}, options={}))

    def tidy(self) -> None:
        """Forget some consumers that have long been silent, and the messages that they held."""
        heartbeats, silent_since = f"{_NAMESPACE}:__heartbeats__", 1000 * (time.time() - _TIDY_AFTER_SECONDS)
        silent: Any = self.client.zrangebyscore(heartbeats, 0, silent_since, start=0, num=_TIDIED_AT_ONCE)
        if not silent:
            return
        keys = [f"{_NAMESPACE}:__acks__.{name.decode()}.{QUEUE}" for name in silent]
        messages: Any = self.client.sunion(keys)
        if messages:
            self.client.hdel(f"{_NAMESPACE}:{QUEUE}.msgs", *messages)
        self.client.delete(*keys)
        self.client.zrem(heartbeats, *silent)

    def consume(self, queue_name: str, prefetch: int = 1, timeout: int = 0) -> dramatiq.Consumer:
        self.broker_id = str(uuid.uuid4())
        return _BlockingConsumer(super().consume(queue_name, prefetch=1, timeout=1), self.client)


class _BlockingConsumer(dramatiq.Consumer):
    """Takes one message at a time, and sleeps until there is one.

    dramatiq's own consumer polls. That delays each chunk, and each poll is a write that Redis must sync to disk.
    """

    def __init__(self, polling: dramatiq.Consumer, client: redis.Redis) -> None:
        self._polling = polling
        self._client = client
        self._is_free = threading.Event()
        self._is_free.set()

    def __next__(self) -> dramatiq.MessageProxy | None:
        if not self._is_free.wait(_IDLE_WAIT_SECONDS):
            return None
        message = next(self._polling)
        if message is None:
            # Moving the head of a list to its own head changes nothing, and blocks while the list is empty.
            key = f"{_NAMESPACE}:{QUEUE}"
            self._client.blmove(key, key, _IDLE_WAIT_SECONDS, "LEFT", "LEFT")
        else:
            self._is_free.clear()
        return message

    def ack(self, message: dramatiq.MessageProxy) -> None:
        try:
            self._polling.ack(message)
        finally:
            self._is_free.set()

    def nack(self, message: dramatiq.MessageProxy) -> None:
        self.ack(message)  # the store will send the chunk again, so a dead letter would have no reader

    def requeue(self, messages: Iterable[dramatiq.MessageProxy]) -> None:
        self._polling.requeue(messages)
