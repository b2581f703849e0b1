"""`mkdocs serve`, which keeps what is unchanged from one build to the next."""

import shutil
import socket
import subprocess
import time
from contextlib import suppress
from pathlib import Path
from urllib.request import urlopen

import pytest
from mkdocs.commands.build import build as build_here
from mkdocs.config import load_config
from mkdocs.exceptions import Abort

from adjustbook.plugin import AdjustbookPlugin
from helpers import BIN, configure, contents, edit, record, save

SAMPLE = "adjustments/2021/49750-ksu.yaml"
REVERSE = record("{type: split, of: AAA, ratio: 1-for-30}")
SETTLED = record(
    "{type: cash_in_lieu, of: AAA, price: 60}", memo=900002, date="2030-02-01", follows="900001", roots={"AAA1": "AAA1"}
)
LIST = 'number,post date,ex/eff date,title\n900003,Mar-05-2030,,"Aaa Corp - Merger Adjusted Option Symbol: AAA1"\n'


class Builder:
    """Builds as a server does: again and again, with one plugin object, into one folder."""

    def __init__(self, project, name):
        self.project, self.site, self.plugin = project, project.with_name(name), AdjustbookPlugin()
        self.plugin.on_startup(command="serve", dirty=False)

    def build(self):
        config = load_config(str(self.project / "mkdocs.yml"), site_dir=str(self.site), strict=True)
        self.plugin.config = config.plugins["adjustbook"].config
        config.plugins = type(config.plugins)()
        config.plugins["adjustbook"] = self.plugin
        build_here(config)
        return contents(self.site)


def test_a_warm_build_equals_a_cold_one(project):
    warm = Builder(project, "warm")

    def shown(page):
        kept, expected = warm.build(), Builder(project, "cold").build()
        assert [name for name in kept | expected if kept.get(name) != expected.get(name)] == []
        return kept.get(f"{page}/index.html", b"").decode()

    save(project / "adjustments", REVERSE)
    warm.build()
    untouched = (warm.site / "memos/49750/index.html").stat().st_mtime_ns
    save(project / "adjustments", SETTLED)
    assert "20.00" in shown("memos/900002")  # 1/3 x $60
    edit(project / "adjustments/900001.yaml", "1-for-30", "1-for-16")
    assert "15.00" in shown("memos/900002")  # 100 / 16 = 6.25; 0.25 x $60
    assert (warm.site / "memos/49750/index.html").stat().st_mtime_ns == untouched

    (project / "adjustments/900002.yaml").unlink()
    (project / "docs/memos").mkdir()
    (project / "docs/memos/49750.md").write_text("# Our own account\n")
    (project / "docs/memos/notes.md").write_text("# Notes\n")
    configure(project, not_in_nav="memos/")
    assert "Our own account" in shown("memos/49750")
    shutil.rmtree(project / "docs/memos")
    (project / "list.csv").write_text(LIST.replace("AAA1", "ZZZ1"))
    configure(project, plugins=[{"adjustbook": {"memo_list": "list.csv", "closing_note": "By 4:30."}}])
    assert "By 4:30." in shown("memos/49750")
    (project / "list.csv").write_text(LIST)
    assert "900003" in shown("memos/900001")
    configure(project, site_name="Renamed desk", markdown_extensions=[{"toc": {"permalink": True}}])
    assert "headerlink" in shown("memos/49750")


def test_a_link_to_a_deleted_memo_fails_a_warm_build_too(project, caplog):
    save(project / "adjustments", REVERSE)
    (project / "templates/sections").mkdir()
    (project / "templates/sections/background.md").write_text("[Compare]({{ up }}memos/900001/index.md)\n")
    warm = Builder(project, "warm")
    assert b'<a href="../900001/">Compare</a>' in warm.build()["memos/49750/index.html"]
    (project / "adjustments/900001.yaml").unlink()
    with pytest.raises(Abort):
        warm.build()
    assert "memos/900001/index.md" in caplog.text


def test_the_server_reloads_and_recovers(project):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{probe.getsockname()[1]}"

    def wait_for(words, path="memos/49750/"):
        for _ in range(600):
            assert server.poll() is None
            with suppress(OSError), urlopen(f"http://{address}/{path}", timeout=60) as response:
                if words in (body := response.read().decode()):
                    return body
            time.sleep(0.1)
        return pytest.fail(f"never served: {words}")

    shutil.rmtree(project / "templates")
    (project / "docs/about.md").write_text("# About\n\n```adjustbook\nanswer CP1\n```\n")
    (project / "list.csv").write_text(LIST)
    configure(project, plugins=[{"adjustbook": {"memo_list": "list.csv"}}])
    with Path("log").open("w") as log:
        server = subprocess.Popen([BIN / "mkdocs", "serve", "-a", address], cwd=project, stderr=log)
    try:
        wait_for("288")
        edit(project / SAMPLE, "shares: 288", "shares: 289")
        assert "2.884 (CP)" in wait_for("The latest edit failed")
        edit(project / SAMPLE, "issuer: Kansas City Southern", "issuer: Mended Railway")
        edit(project / SAMPLE, "shares: 289", "shares: 288")
        assert "The latest edit failed" not in wait_for("Mended Railway")
        wait_for("Mended Railway", "about/")
        (project / "list.csv").write_text(LIST.replace("AAA1", "CP1"))
        wait_for("900003")
        (project / "templates").mkdir()
        (project / "templates/memo.md").write_text("# Reworded\n")
        wait_for("Reworded")
        edit(project / "docs/about.md", "CP1", "ZZZ1")
        wait_for("ZZZ1 is not in this catalog", "about/")
    finally:
        server.terminate()
        server.wait()
    assert "stated 289, computed 288" in Path("log").read_text()
