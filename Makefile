PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint test-toolchains benchmark

demo: .venv/.installed
	@mkdir -p build
	$(BIN)/oracle-opt --lower-oracles examples/sbox.mlir -t qasm3 -o build/sbox.qasm
	$(BIN)/python examples/aes_sbox.py

test: .venv/.developing
	$(BIN)/pytest -q -n auto -m "not heavy"
	$(BIN)/lit -sv tests

lint: .venv/.developing
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/pyright
	$(BIN)/lint-imports

# Catalyst pins an older xDSL, so it gets an environment of its own.
test-toolchains: .venv/.toolchains .venv-catalyst/.installed
	command -v mlir-opt-22 || (apt-get update && apt-get install -y mlir-22-tools) \
		|| echo "Could not install mlir-22-tools; its tests will be skipped."
	CATALYST_PYTHON=$(CURDIR)/.venv-catalyst/bin/python $(BIN)/pytest -q -m heavy

benchmark: .venv/.toolchains
	$(BIN)/python benchmarks/costs.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/pip install -q -e .
	@touch $@

.venv/.developing: pyproject.toml | $(BIN)/python
	$(BIN)/pip install -q -e '.[dev]'
	@touch $@ .venv/.installed

.venv/.toolchains: .venv/.developing
	$(BIN)/pip install -q -e '.[pennylane,qualtran,qir]' qirrunner
	@touch $@

.venv-catalyst/.installed:
	$(PYTHON) -m venv .venv-catalyst
	.venv-catalyst/bin/pip install -q pennylane-catalyst==0.15.0
	@touch $@
