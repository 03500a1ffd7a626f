"""QIR, the Quantum Intermediate Representation, as LLVM text."""

from functools import partial

from ..model.gates import MEASURE, NAMES, TWO_WIRE, GateList
from .extras import load
from .names import symbol

_INSTRUCTIONS = {"sdg": "s_adj", "tdg": "t_adj", "measure": "mz"}


def write_qir(circuit: GateList, name: str) -> str:
    """An entry point on static qubits, numbered through the registers in order."""
    pyqir = load("pyqir", "qir")
    qis = load("pyqir.qis", "qir")
    module = pyqir.SimpleModule(
        symbol(name), circuit.width, circuit.measurements, entry_point_name=symbol(name)
    )
    builder, qubits, results = module.builder, module.qubits, module.results
    instructions = [getattr(qis, _INSTRUCTIONS.get(gate, gate)) for gate in NAMES]
    for code, a, b, condition in circuit.gates:
        second = [qubits[b]] if code in TWO_WIRE else [results[b]] if code == MEASURE else []
        emit = partial(instructions[code], builder, qubits[a], *second)
        if condition < 0:
            emit()
        else:
            qis.if_result(builder, results[condition], one=emit)
    return module.ir()
