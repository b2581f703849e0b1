site_name: adjustbook
site_description: What an adjusted option delivers and what it costs to exercise, worked out from OCC's memos.
copyright: Unofficial summaries of OCC Information Memos. Not advice. OCC's memo governs.

# Build this site with MkDocs or ProperDocs. Zensical ignores the adjustbook plugin without a warning, and builds a
# site with no memos. To use Zensical, write the pages with `adjustbook render DIR` and build those.
plugins:
  - adjustbook

nav:
  - Home: index.md
  - Browse: browse/index.md
  - Guide:
      - guide/index.md
      - guide/questions/index.md
      - guide/events/index.md
      - guide/glossary/index.md
      - guide/assumptions/index.md
  - Manual:
      - tutorial.md
      - For support agents:
          - answering.md
      - For the catalog's keeper:
          - adding-a-memo.md
          - checking.md
      - For the site's owner:
          - publishing.md
          - branding.md
      - Reference:
          - reference.md
          - records.md
          - memo-pages.md
          - search.md
          - performance.md
      - development.md

theme:
  name: material
  font: false # or Material fetches fonts from another host
  icon:
    logo: material/swap-horizontal-bold
  features:
    - content.tooltips
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: adjustbook # the colors in adjustbook.css; or one of Material's, such as indigo
      toggle: {icon: material/weather-night, name: Switch to dark mode}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: adjustbook
      toggle: {icon: material/weather-sunny, name: Switch to light mode}

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn
