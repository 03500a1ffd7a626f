"""The benchmark runs, and reports the costs that the compiler gives."""

import runpy
import subprocess
import sys
from pathlib import Path

from boolean_oracle import synthesize

SCRIPT = Path(__file__).parents[1] / "benchmarks" / "costs.py"


def test_a_row():
    command = [sys.executable, SCRIPT, "in place"]
    printed = subprocess.run(command, check=True, capture_output=True, encoding="utf8").stdout
    sbox = list(runpy.run_path(str(SCRIPT))["aes"]().values())
    gates = synthesize(sbox, kind="permutation", ancilla=64).cost.gates
    assert f"| AES S-box in place | 64 | **{gates:,}** |" in printed
