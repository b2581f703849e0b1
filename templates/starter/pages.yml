# Checks the records and builds the site on every push and pull request, and publishes the default branch.
# Before the first run, open the repository's Settings > Pages and set Source to "GitHub Actions".
name: Pages

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages-${{ github.ref }}

env:
  PUBLISH: ${{ github.ref == format('refs/heads/{0}', github.event.repository.default_branch) }}

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    outputs:
      publish: ${{ env.PUBLISH }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "PYTHON_VERSION"
      - name: Install
        run: pip install -r requirements.txt
      - name: Check the records
        run: adjustbook check # add --strict to stop on conflicts between memos too
      - id: pages
        if: env.PUBLISH == 'true'
        uses: actions/configure-pages@v5
      - name: Use the Pages address, unless mkdocs.yml sets site_url
        if: env.PUBLISH == 'true'
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
        run: |
          grep -q '^site_url:' mkdocs.yml || printf '\nsite_url: %s/\n' "$SITE_URL" >> mkdocs.yml
      - name: Build
        run: mkdocs build --strict
      - if: env.PUBLISH == 'true'
        uses: actions/upload-pages-artifact@v4
        with:
          path: site

  publish:
    needs: build
    if: needs.build.outputs.publish == 'true'
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
