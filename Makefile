PYTHON ?= python3
BIN := .venv/bin
# Or each command that a test or the benchmark starts would compile the package again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: site serve test lint floors benchmark pin

site: .venv/site
	$(BIN)/mkdocs build --strict

serve: .venv/site
	$(BIN)/mkdocs serve

test: .venv/dev
	$(BIN)/pytest -n auto --dist worksteal

lint: .venv/dev node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	node_modules/.bin/eslint --max-warnings 0 templates

# The tests that lean on the libraries, with each at the lowest version that pyproject.toml allows.
floors:
	$(PYTHON) -m venv --clear .venv/floors
	sed -n '/^dependencies/,/^]/s/^ *"\(.*\)>=\([0-9.]*\).*/\1==\2/p' pyproject.toml >.venv/floors/lowest.txt
	grep -E '^(hypothesis|jsonschema|playwright|pytest)==' requirements-dev.txt >>.venv/floors/lowest.txt
	.venv/floors/bin/python -m pip install -q -r .venv/floors/lowest.txt -e .
	.venv/floors/bin/pytest -q tests/plugin tests/cli/test_schema.py tests/records tests/importer/test_import.py

benchmark: .venv/dev
	$(BIN)/python -m benchmarks.run $(ARGS)

# Needs uv. Rewrites both lists of pinned versions from pyproject.toml.
pin:
	uv pip compile -q --universal --python-version 3.11 --no-header --no-annotate --extra dev pyproject.toml -o requirements-dev.txt
	uv pip compile -q --universal --python-version 3.11 --no-header --no-annotate -c requirements-dev.txt pyproject.toml -o requirements.txt

.venv/site: requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install -q -r requirements.txt -e .
	touch $@

.venv/dev: .venv/site requirements-dev.txt
	$(BIN)/python -m pip install -q -r requirements-dev.txt
	touch $@

# Needs Node.js 18.18 or later. Only the linter uses it.
node_modules/.package-lock.json: package.json package-lock.json
	npm ci --ignore-scripts --no-audit --no-fund
