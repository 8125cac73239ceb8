"""The dramatiq queue that carries chunks to workers. A message is JSON: a job's id and a chunk's number.

The store decides what is sent and when, and sends a chunk again when its lease ends. So a message that is lost or
delivered twice does no harm.
"""

import threading
from collections.abc import Iterable

import dramatiq
import redis
from dramatiq.brokers.redis import MAINTENANCE_SCALE, RedisBroker

from service.jobs.store import Store

QUEUE = "chunks"
ACTOR = "run_chunk"

_NAMESPACE = "crestline:dramatiq"
_IDLE_WAIT_SECONDS = 5  # under the patient client's timeout
# After this silence dramatiq tidies away a dead worker's message. The store has long since sent the chunk again.
_TIDY_AFTER_MILLISECONDS = 3_600_000


class ChunkBroker(RedisBroker):
    def __init__(self, client: redis.Redis) -> None:
        super().__init__(  # type: ignore[no-untyped-call]
            client=client,
            namespace=_NAMESPACE,
            middleware=[],
            heartbeat_timeout=_TIDY_AFTER_MILLISECONDS,
            maintenance_chance=MAINTENANCE_SCALE // 100,
        )
        self.declare_queue(QUEUE)
        self.delay_queues.clear()  # no message is delayed, so no thread need poll for one

    def send_due_chunks(self, store: Store) -> None:
        for chunk in store.due_chunks():
            self.enqueue(dramatiq.Message(QUEUE, ACTOR, args=tuple(chunk), kwargs={}, options={}))

    def consume(self, queue_name: str, prefetch: int = 1, timeout: int = 0) -> dramatiq.Consumer:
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
