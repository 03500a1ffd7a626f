"""Qiskit circuits."""

from typing import Any

from ..model.gates import MEASURE, NAMES, TWO_WIRE, GateList
from .extras import load


def to_qiskit(circuit: GateList, name: str = "oracle") -> Any:
    """A `QuantumCircuit` with the same registers, and one bit for each measurement."""
    qiskit = load("qiskit", "qiskit")
    registers = [qiskit.QuantumRegister(size, label) for label, size in circuit.registers.items()]
    if bits := circuit.measurements:
        label = "m"
        while label in circuit.registers:
            label += "_"
        registers.append(qiskit.ClassicalRegister(bits, label))
    result = qiskit.QuantumCircuit(*registers, name=name)
    qubits, clbits = list(result.qubits), list(result.clbits)
    methods = [getattr(result, gate) for gate in NAMES]
    for code, a, b, condition in circuit.gates:
        second = [qubits[b]] if code in TWO_WIRE else [clbits[b]] if code == MEASURE else []
        if condition < 0:
            methods[code](qubits[a], *second)
        else:
            with result.if_test((clbits[condition], 1)):
                methods[code](qubits[a], *second)
    return result
