"""The theme's 404 page, with directions for a reader who was looking for an option."""

from pathlib import Path
from urllib.parse import urlsplit

import jinja2
from mkdocs.config.defaults import MkDocsConfig

from ..book.site import Site

_EXTENDED = "{% extends theme_page %}{% block content %}{{ super() }}{{ directions|safe }}{% endblock %}"


def with_directions(template: jinja2.Template, config: MkDocsConfig, site: Site) -> jinja2.Template:
    """The theme's 404 template with the directions after its content. A project's own is returned unchanged."""
    own = config.theme.custom_dir
    if own and Path(own, "404.html").exists():
        return template
    # A host serves this page at any address, so its links start from the site's root, as the theme's do.
    home = urlsplit(config.site_url or "/").path.rstrip("/") + "/" + site.settings.folder
    return template.environment.from_string(_EXTENDED, {"theme_page": template, "directions": site.not_found(home)})
