PYTHON ?= python3
VENV ?= .venv
BENCH_VENV ?= .venv-bench

.PHONY: run test test-jobs test-page check contract release bench generated

# $(call install,environment,extras). The distribution is editable, so only these two files can make it stale.
CONSTRAINTS := constraints.txt
SOURCES := pyproject.toml constraints.txt
install = $(1)/bin/python -m pip install --quiet --disable-pip-version-check -c $(CONSTRAINTS) -e ".$(2)" && touch $@

# Tests and benchmarks start hundreds of processes, and each would compile the source where PYTHONDONTWRITEBYTECODE is set.
compile = $(1)/bin/python -m compileall -q api_schemas crestline service

run: $(VENV)/.runtime
	$(VENV)/bin/crestline serve $(ARGS)

# Many tests wait on a server, so three at a time keep two cores busy.
test: $(VENV)/.test
	$(call compile,$(VENV))
	$(VENV)/bin/python -m pytest -q -n 3 --dist loadfile --ignore tests/service/jobs --ignore tests/service/web \
		--ignore tests/contract $(ARGS)

test-jobs: $(VENV)/.test
	$(call compile,$(VENV))
	$(VENV)/bin/python -m pytest -q -n 3 --dist loadfile tests/service/jobs $(ARGS)

test-page: $(VENV)/.test
	$(call compile,$(VENV))
	$(VENV)/bin/python -m pytest -q -n 2 --dist loadfile tests/service/web $(ARGS)

check: $(VENV)/.check
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy
	$(VENV)/bin/lint-imports

contract: $(VENV)/.check $(VENV)/.test contract/node_modules
	$(VENV)/bin/crestline openapi | diff -q - openapi.yaml || { echo "openapi.yaml is stale: make generated"; exit 1; }
	$(VENV)/bin/python -m contract.breaking
	$(VENV)/bin/python -m contract.interface
	$(VENV)/bin/python -m pytest -q -n 2 tests/contract

release: contract
	@git diff $$(tail -n 1 contract/releases.txt) -- service/__init__.py | grep -q '^+__version__' \
		|| { echo "raise __version__ first: unfinished jobs start over, and reports differ, by it"; exit 1; }
	cp openapi.yaml contract/released.yaml
	git rev-parse HEAD >> contract/releases.txt
	for list in contract/allowed.txt contract/offered.txt; do sed -i.old 1q $$list && rm $$list.old; done

bench: $(BENCH_VENV)/.bench
	$(call compile,$(BENCH_VENV))
	$(BENCH_VENV)/bin/python -m benchmarks $(ARGS)

generated: $(VENV)/.runtime
	$(VENV)/bin/crestline openapi > openapi.yaml
	$(VENV)/bin/python -m validation > docs/validation.new
	mv docs/validation.new docs/validation.md

contract/node_modules: contract/package.json
	cd contract && npm install --silent --no-package-lock --no-audit --no-fund && touch node_modules

$(VENV)/pyvenv.cfg $(BENCH_VENV)/pyvenv.cfg:
	$(PYTHON) -m venv $(@D)

$(VENV)/.runtime: $(SOURCES) | $(VENV)/pyvenv.cfg
	$(call install,$(VENV),)

$(VENV)/.test: $(SOURCES) | $(VENV)/pyvenv.cfg
	$(call install,$(VENV),[test])

$(VENV)/.check: $(SOURCES) | $(VENV)/pyvenv.cfg
	$(call install,$(VENV),[check])

# Without pins for the peers' own dependencies, pip searches for a quarter of an hour and more.
$(BENCH_VENV)/.bench: CONSTRAINTS := benchmarks/constraints.txt
$(BENCH_VENV)/.bench: $(SOURCES) benchmarks/constraints.txt | $(BENCH_VENV)/pyvenv.cfg
	$(call install,$(BENCH_VENV),[bench])
