"""A project's settings. They stand once, in mkdocs.yml, for the site and the command line alike."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from .errors import AdjustbookError, quoted
from .files import folder_name

NOTE_CHARACTERS = 1_000
# In the order in which ProperDocs, a continuation of MkDocs, looks for them.
CONFIG_FILES = ("properdocs.yml", "properdocs.yaml", "mkdocs.yml", "mkdocs.yaml")


@dataclass(frozen=True)
class Settings:
    """`folder` is where the book lies in the site, and `site_url` the address of the book's home page, so that it
    includes the folder. Each ends with a slash, or is empty.
    """

    adjustments: Path
    templates: Path
    closing_note: str = ""
    memo_list: Path | None = None
    folder: str = ""
    site_url: str = ""
    site_name: str = ""

    @property
    def inputs(self) -> list[Path]:
        return [self.adjustments, self.templates, *filter(None, [self.memo_list])]

    @classmethod
    def of(cls, config_file: Path, options: Any, site: Mapping[str, Any]) -> "Settings":
        """Builds the settings from the plugin's options and the rest of the file. Paths are relative to the file."""
        project = config_file.parent
        folder = _site_folder(config_file, str(options.get("folder") or ""))
        note = str(options.get("closing_note") or "")
        if len(note) > NOTE_CHARACTERS:
            raise AdjustbookError(
                f"{config_file}: closing_note is longer than the limit of {NOTE_CHARACTERS:,} characters"
            )
        return cls(
            project / str(options.get("adjustments") or "adjustments"),
            project / str(options.get("templates") or "templates"),
            note,
            project / str(options["memo_list"]) if options.get("memo_list") else None,
            folder,
            f"{str(site['site_url']).rstrip('/')}/{folder}" if site.get("site_url") else "",
            str(site.get("site_name") or ""),
        )


def _site_folder(config_file: Path, text: str) -> str:
    parts = [part for part in re.split(r"[/\\]", text.strip()) if part not in ("", ".")]
    if not all(re.fullmatch(r"[A-Za-z0-9_][A-Za-z0-9_-]*", part) and folder_name(part) == part for part in parts):
        raise AdjustbookError(
            f"{config_file}: folder: {quoted(text)} cannot be a folder of the site; "
            "use letters, digits, - and _, as in help/adjusted-options"
        )
    return "".join(f"{part}/" for part in parts)


def read_settings(config_file: Path | None = None) -> Settings:
    """Reads the given file, or else the first of `CONFIG_FILES` in the current folder, or else gives the defaults."""
    path = config_file or next((x for x in map(Path, CONFIG_FILES) if x.is_file()), None)
    if path is None:
        return Settings.of(Path("mkdocs.yml"), {}, {})
    config = _read_config(path)
    plugins = config.get("plugins") or []
    entries = plugins if isinstance(plugins, list) else [plugins]
    options = next((x["adjustbook"] for x in entries if isinstance(x, dict) and "adjustbook" in x), None)
    return Settings.of(path, options if isinstance(options, dict) else {}, config)


def _read_config(path: Path) -> dict[str, Any]:
    """With MkDocs' own loader, so that INHERIT and !ENV mean what they mean to the site."""
    from mkdocs.exceptions import ConfigurationError
    from mkdocs.utils.yaml import get_yaml_loader, yaml_load

    # `!relative` and `!!python/...` serve Markdown extensions, which a command neither needs nor should import.
    loader = get_yaml_loader(yaml.SafeLoader)
    loader.add_constructor("!relative", lambda *_: None)
    loader.add_multi_constructor("tag:yaml.org,2002:python/", lambda *_: None)
    try:
        with path.open("rb") as file:
            config = yaml_load(file, loader)
    except (OSError, ConfigurationError, TypeError, AttributeError) as error:
        raise AdjustbookError(f"{path}: cannot be read: {error}") from None
    if not isinstance(config, dict):
        raise AdjustbookError(f"{path}: cannot be read: it holds no settings")
    return config
