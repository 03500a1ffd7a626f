"""Run by Catalyst's own Python: calls each given oracle @f and prints the state that it makes."""

import re
import sys
from pathlib import Path

import pennylane as qml
from catalyst.debug import replace_ir

WIDTH = 7


def likeliest_state(oracle: str) -> tuple[int, float]:
    @qml.qjit(keep_intermediate=True)
    @qml.qnode(qml.device("lightning.qubit", wires=WIDTH))
    def host():
        qml.MultiRZ(0.5, wires=range(WIDTH))
        return qml.probs(wires=range(WIDTH)[::-1])

    call = r"func.call @f(\1) : (\2) -> (\2)"
    program = re.sub(r"quantum\.multirz\(\S+\) (.*) : (.*)", call, host.mlir)
    kernel = "func.func public @host"
    replace_ir(host, "mlir", program.replace(kernel, oracle + kernel))
    probabilities = host()
    return int(probabilities.argmax()), float(probabilities.max())


if __name__ == "__main__":
    for path in sys.argv[1:]:
        print(*likeliest_state(Path(path).read_text()))
