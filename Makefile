# Each target does its own set-up: a virtual environment in .venv, and Pango if it is missing.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: example test lint bench branches mutants pdfa docs setup clean

example: setup
	$(BIN)/calcdoc build projects/beam -o build/beam.pdf

test: setup
	$(BIN)/python -m pytest -n auto

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports
	$(BIN)/mypy

bench: setup
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[bench]'
	$(BIN)/python -m benchmarks $(ONLY)

# The seeded samples that CI has no time for, and that the concrete standards' take both sides of every branch and guard.
branches: .venv/installed
	$(BIN)/python -m pytest -n auto -m branches

# Wrong constants and operators, to see that the tests notice: `make mutants ONLY="sp63 --count 300 --seed 2"`.
mutants: .venv/installed
	$(BIN)/python -m tests.support.mutants $(ONLY)

# Needs veraPDF on the path, as from `micromamba install -c conda-forge verapdf`.
pdfa: setup
	for project in projects/*/; do $(BIN)/calcdoc build $$project -o build/pdfa/$$(basename $$project).pdf >/dev/null || exit; done
	verapdf --flavour 3u --format text build/pdfa/*.pdf
	$(BIN)/python -m pytest tests/book/test_pictures.py -k verapdf

docs: .venv/installed
	$(BIN)/python -m tests.support.manual

setup: .venv/installed
	@sh .ci/system-packages pango $(BIN)/python

.venv/installed: pyproject.toml
	@sh .ci/system-packages venv $(PYTHON)
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@

clean:
	rm -rf .venv build
