"""What the tests share: made-up records, the command line, builds and a local server."""

import json
import logging
import os
import subprocess
import sys
import threading
from contextlib import chdir, contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from unittest import mock

import pytest
import yaml
from click.testing import CliRunner
from mkdocs.__main__ import cli as mkdocs

from adjustbook.cli import main

REPOSITORY = Path(__file__).resolve().parent.parent
RECORDS = REPOSITORY / "adjustments"
MEMOS = REPOSITORY / "tests/memos"
BIN = Path(sys.executable).parent
TICKERS = ("AAA", "BBB", "CCC")


def require(present, message):
    """Skip for want of something, but never in CI."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(message)


def run(*arguments):
    """A traceback fails the test."""
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def ask(folder, *arguments):
    result = run(*arguments, "--format", "json", "--adjustments", folder)
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)


def problems(folder):
    result = run("check", "--adjustments", folder)
    assert result.exit_code == 1, result.stdout
    return result.stderr


def record(*events, memo=900001, date="2030-01-02", roots=None, group=None, **fields):
    """A record about made-up companies. Events and `group` are YAML."""
    return {
        "format": "1",
        "memo": str(memo),
        "date": date,
        "issuer": "Aaa Corp",
        "securities": {ticker: {"name": f"{ticker.title()} Corp"} for ticker in TICKERS},
        "events": list(map(as_text, events)),
        "contracts": [{"options": roots or {"AAA": "AAA1"}} | as_text(group or "{}")],
        **fields,
    }


def as_text(source):
    return yaml.load(source, yaml.BaseLoader)


def save(folder, *records):
    folder.mkdir(parents=True, exist_ok=True)
    for fields in records:
        text = yaml.safe_dump(fields, sort_keys=False, default_flow_style=None, allow_unicode=True)
        (folder / f"{fields['memo']}.yaml").write_text(text, encoding="utf-8")
    return folder


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def changed(name, old, new):
    """A copy of a made-up memo in the current directory, with one change."""
    path = Path("memo.txt")
    path.write_bytes((MEMOS / f"{name}.txt").read_bytes())
    edit(path, old, new)
    return path


def tool(directory, program, *arguments, check=True, programs=BIN):
    done = subprocess.run([programs / program, *map(str, arguments)], cwd=directory, capture_output=True, text=True)
    assert not check or done.returncode == 0, done.stdout + done.stderr
    return done


def build(project, *arguments, check=True):
    """`mkdocs build --strict`, in this process: starting another and compiling its templates takes most of a build."""
    log = logging.getLogger("mkdocs")
    with chdir(project), mock.patch.object(log, "handlers", []), mock.patch.object(log, "propagate", log.propagate):
        done = CliRunner().invoke(mkdocs, ["build", "--strict", *map(str, arguments)], catch_exceptions=False)
    assert not check or done.exit_code == 0, done.output
    return subprocess.CompletedProcess(arguments, done.exit_code, done.stdout, done.stderr)


def configure(project, **settings):
    """Set keys of mkdocs.yml."""
    path = project / "mkdocs.yml"
    path.write_text(yaml.safe_dump(yaml.safe_load(path.read_text(encoding="utf-8")) | settings), encoding="utf-8")


def contents(directory):
    return {x.relative_to(directory).as_posix(): x.read_bytes() for x in directory.rglob("*") if x.is_file()}


@contextmanager
def served(directory):
    class Quiet(SimpleHTTPRequestHandler):
        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=str(directory))) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()
