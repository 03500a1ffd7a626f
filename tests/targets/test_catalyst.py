"""Catalyst pins another xDSL, so it runs in the environment that CATALYST_PYTHON names."""

import os
import subprocess
from pathlib import Path

import pytest
from boolean_oracle.model.gates import GateList
from boolean_oracle.targets import WRITERS

PYTHON = os.environ.get("CATALYST_PYTHON", "")
pytestmark = [
    pytest.mark.heavy,
    pytest.mark.skipif(not PYTHON, reason="CATALYST_PYTHON names no Python with Catalyst"),
]


def run(command, folder) -> str:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_a_host_program_gets_the_values_and_phases(experiments, tmp_path):
    files = [tmp_path / f"{i}.mlir" for i in range(len(experiments))]
    for file, (circuit, _) in zip(files, experiments, strict=True):
        file.write_text(WRITERS["catalyst"](circuit, "f"))
    host = Path(__file__).with_name("catalyst_host.py")
    lines = run([Path(PYTHON).absolute(), "-P", host, *files], tmp_path).splitlines()
    found = [(int(state), float(probability)) for state, probability in map(str.split, lines)]
    assert found == [(expected, pytest.approx(1)) for _, expected in experiments]


def test_counts_under_any_names(oracle, tmp_path):
    circuit = GateList({"m0": 3, 'a"\n': 2, "0": 2}, oracle.gates)
    (tmp_path / "f.mlir").write_text(WRITERS["catalyst"](circuit, '3 "é\n}'))
    catalyst = Path(PYTHON).absolute().with_name("catalyst")
    pipeline = "--catalyst-pipeline=read(symbol-dce)"
    printed = run([catalyst, "--tool=opt", pipeline, "f.mlir"], tmp_path)
    cost = oracle.cost()
    assert printed.count("quantum.custom") + printed.count("quantum.measure") == cost.gates
    assert printed.count('quantum.custom "T"') == cost.t_count
