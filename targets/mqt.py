"""MLIR in the `qc` dialect of mqt-core."""

from ..model.gates import MEASURE, NAMES, TWO_WIRE, GateList
from .names import identifiers, symbol

_QUBIT = "!qc.qubit"


def write_mqt(circuit: GateList, name: str) -> str:
    """A function with one memref for each register.

    mqt-core allocates qubits only in the entry point, so the caller passes the ancillas too. It
    lends registers only to private functions.
    """
    arguments: list[str] = []
    qubits: list[str] = []
    largest = max(circuit.registers.values(), default=0)
    # A register's name begins with a letter, so those with an underscore cannot collide with it.
    body = [f"%_i{i} = arith.constant {i} : index" for i in range(largest)]
    for register, size in zip(
        identifiers(circuit.registers), circuit.registers.values(), strict=True
    ):
        memref = f"memref<{size}x{_QUBIT}>"
        arguments.append(f"%{register}: {memref}")
        for i in range(size):
            qubits.append(f"%{register}.{i}")
            body.append(f"{qubits[-1]} = memref.load %{register}[%_i{i}] : {memref}")
    for code, a, b, condition in circuit.gates:
        if code in TWO_WIRE:
            line = (
                f"qc.ctrl({qubits[a]}) targets (%_t = {qubits[b]}) "
                f"{{ qc.{NAMES[code][1]} %_t : {_QUBIT} qc.yield }} "
                f": {{{_QUBIT}}}, {{{_QUBIT}}}"
            )
        elif code == MEASURE:
            line = f"%_m{b} = qc.measure {qubits[a]} : {_QUBIT} -> i1"
        else:
            line = f"qc.{NAMES[code]} {qubits[a]} : {_QUBIT}"
        body.append(line if condition < 0 else f"scf.if %_m{condition} {{ {line} }}")
    header = f"func.func private @{symbol(name)}({', '.join(arguments)}) {{"
    return "\n  ".join([header, *body, "return\n}\n"])
