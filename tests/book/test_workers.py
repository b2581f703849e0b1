"""Sharing jobs among processes. Each test runs in a process of its own, since one with threads does not fork."""

import json
import os
import sys

import pytest

from helpers import tool

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2, reason="needs Linux and two cores"
)


def spread(tmp_path, job, count, check=True):
    code = "import json, os; from adjustbook.book.workers import spread; parent = os.getpid(); "
    return tool(tmp_path, "python", "-c", f"{code}print(json.dumps(spread({job}, range({count}), '')))", check=check)


@pytest.mark.parametrize("count", [40, 200, 201, 202, 1000])  # fewer jobs than batches, as many, and more
def test_workers_do_every_job_but_the_first_and_the_order_is_kept(count, tmp_path):
    results = json.loads(spread(tmp_path, "lambda n: [n * n, os.getpid() == parent]", count).stdout)
    assert results == [[n * n, n == 0] for n in range(count)]


def test_a_workers_error_is_raised_in_the_parent(tmp_path):
    done = spread(tmp_path, "lambda n: 1 / (n - 77)", 500, check=False)
    assert (done.returncode, done.stderr.count("ZeroDivisionError")) == (1, 1)
