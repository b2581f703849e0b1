"""Many like jobs, shared among the cores, with a progress bar in a terminal."""

import gc
import multiprocessing
import os
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, suppress
from multiprocessing.connection import Connection, wait
from typing import TypeVar

import click

Item = TypeVar("Item")
Result = TypeVar("Result")

_JOBS_PER_PROCESS = 20
_BATCHES = 200  # a batch's number must fit in a byte
_MOST_PROCESSES = 4
_LONG = 200  # jobs


def spread(job: Callable[[Item], Result], items: Sequence[Item], label: str) -> list[Result]:
    """The results, in order. What a worker fails to do is done again here, so that any error is raised here."""
    done: dict[int, Result] = {}
    hidden = len(items) < _LONG or not sys.stderr.isatty()
    with click.progressbar(length=len(items), label=f"{label:<17}", file=sys.stderr, hidden=hidden) as bar:
        for place, result in _from_workers(job, items):
            done[place] = result
            bar.update(1)
        for place, item in enumerate(items):
            if place not in done:
                done[place] = job(item)
                bar.update(1)
    return [done[place] for place in range(len(items))]


def _from_workers(job: Callable[[Item], Result], items: Sequence[Item]) -> Iterator[tuple[int, Result]]:
    # Forking is safe only on Linux, and only before a server has started its threads.
    if sys.platform != "linux" or threading.active_count() > 1 or multiprocessing.current_process().daemon:
        return
    count = min(len(os.sched_getaffinity(0)), len(items) // _JOBS_PER_PROCESS, _MOST_PROCESSES)
    if count < 2:
        return
    yield 0, job(items[0])  # compiles the templates once for all
    readers: list[Connection] = []

    def work(writer: Connection) -> None:
        for reader in readers:
            reader.close()  # so that sending fails, and the worker ends, if the build is killed
        gc.freeze()  # or each collection would copy the parent's memory
        gc.set_threshold(100_000)
        with suppress(Exception, KeyboardInterrupt):
            while batch := os.read(waiting, 1):
                writer.send([(place, job(items[place])) for place in range(1 + batch[0], len(items), _BATCHES)])

    context = multiprocessing.get_context("fork")
    with ExitStack() as workers:
        # Each worker takes the next batch's number from this pipe when it is free, so that all finish together.
        waiting, offered = os.pipe()
        workers.callback(os.close, waiting)
        os.write(offered, bytes(range(_BATCHES)))
        os.close(offered)
        for _ in range(count):
            reader, writer = context.Pipe(duplex=False)
            readers.append(reader)
            with writer:
                worker = context.Process(target=work, args=(writer,), daemon=True)
                worker.start()
            workers.callback(worker.join)
            workers.callback(reader.close)
        while readers:
            ready = wait(readers)
            for reader in [x for x in readers if x in ready]:
                try:
                    yield from reader.recv()
                except (EOFError, OSError):
                    readers.remove(reader)
