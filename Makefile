PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

.PHONY: install demo test lint bench messages lock

install: $(INSTALLED)

$(INSTALLED): pyproject.toml requirements.lock
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check uv
	$(BIN)/uv pip install --quiet --python $(BIN)/python --constraint requirements.lock --editable ".[dev]"
	touch $@

# The sample library never touches a real library's folder or database.
demo: export BIBLIOGRAF_HOME := $(CURDIR)/.demo
demo: export DATABASE_URL :=
demo: install
	$(BIN)/bibliograf demo
	$(BIN)/bibliograf serve $(if $(PORT),--port $(PORT))

test: install
	$(BIN)/pytest --numprocesses auto --dist worksteal --quiet

lint messages: export BIBLIOGRAF_HOME := $(CURDIR)/.venv/home
lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: install
	$(BIN)/python -m benchmarks.scale $(OPTIONS)

messages: install
	$(BIN)/bibliograf makemessages --locale cs --no-location --no-obsolete --no-wrap --ignore tests

lock:
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --extra dev --no-header --no-annotate \
		--output-file requirements.lock pyproject.toml
