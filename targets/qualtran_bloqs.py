"""The classes behind `to_qualtran`."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..model.gates import CX, CZ, MEASURE, SDG, TDG, TWO_WIRE, GateList, H, S, T, X, Y, Z
from .extras import load

qualtran = load("qualtran", "qualtran")
basic_gates = load("qualtran.bloqs.basic_gates", "qualtran")
resource_counting = load("qualtran.resource_counting", "qualtran")
tensor_simulation = load("qualtran.simulation.tensor", "qualtran")
quimb = load("quimb.tensor", "qualtran")

_BLOQS = {
    H: basic_gates.Hadamard(),
    X: basic_gates.XGate(),
    Y: basic_gates.YGate(),
    Z: basic_gates.ZGate(),
    S: basic_gates.SGate(),
    SDG: basic_gates.SGate().adjoint(),
    T: basic_gates.TGate(),
    TDG: basic_gates.TGate().adjoint(),
    CX: basic_gates.CNOT(),
    CZ: basic_gates.CZ(),
    MEASURE: basic_gates.MeasureZ(),
}


@dataclass(frozen=True)
class MeasureAndKeep(qualtran.Bloq):
    """A measurement that leaves the qubit, which Qualtran's own consumes."""

    @property
    def signature(self) -> Any:
        outcome = qualtran.Register("outcome", qualtran.CBit(), side=qualtran.Side.RIGHT)
        return qualtran.Signature([qualtran.Register("q", qualtran.QBit()), outcome])

    def my_tensors(self, incoming: dict[str, Any], outgoing: dict[str, Any]) -> list[Any]:
        # All four legs carry one value. Tracing one of them out is what dephases the qubit.
        traced = quimb.rand_uuid(), 0
        legs = [(incoming["q"], 0), (outgoing["q"], 0), (outgoing["outcome"], 0), traced]
        copy = np.zeros((2, 2, 2, 2), complex)
        copy[0, 0, 0, 0] = copy[1, 1, 1, 1] = 1
        return [quimb.Tensor(copy, legs), tensor_simulation.DiscardInd(traced)]

    def build_call_graph(self, ssa: Any) -> dict[Any, int]:
        return {_BLOQS[MEASURE]: 1}

    def my_static_costs(self, cost_key: Any) -> Any:
        return 1 if isinstance(cost_key, resource_counting.QubitCount) else NotImplemented


@dataclass(frozen=True)
class Conditioned(qualtran.Bloq):
    """A gate that acts if a measured bit is 1. It costs what the gate costs."""

    gate: Any

    @property
    def signature(self) -> Any:
        outcome = qualtran.Register("outcome", qualtran.CBit())
        return qualtran.Signature([outcome, *self.gate.signature])

    def my_tensors(self, incoming: dict[str, Any], outgoing: dict[str, Any]) -> list[Any]:
        gate = self.gate.tensor_contract()
        matrix = np.eye(2 * len(gate), dtype=complex)
        matrix[len(gate) :, len(gate) :] = gate
        legs = [(side[port.name], 0) for side in (outgoing, incoming) for port in self.signature]
        return [quimb.Tensor(matrix.reshape((2,) * len(legs)), legs)]

    def build_call_graph(self, ssa: Any) -> dict[Any, int]:
        return {self.gate: 1}


@dataclass(frozen=True, repr=False)
class Oracle(qualtran.Bloq):
    """Registers hold the same integers as ours, though Qualtran lists the top bit first."""

    circuit: GateList
    name: str

    def __repr__(self) -> str:
        return f"Oracle({self.name!r}, {self.circuit.registers})"

    def __str__(self) -> str:
        return self.name

    @property
    def signature(self) -> Any:
        return qualtran.Signature(
            qualtran.Register(name, qualtran.QUInt(size) if size > 1 else qualtran.QBit())
            for name, size in self.circuit.registers.items()
            if name != "anc"
        )

    def build_call_graph(self, ssa: Any) -> dict[Any, int]:
        counts = Counter(gate[0] for gate in self.circuit.gates)
        return {_BLOQS[code]: count for code, count in counts.items()}

    def my_static_costs(self, cost_key: Any) -> Any:
        counts_qubits = isinstance(cost_key, resource_counting.QubitCount)
        return self.circuit.width if counts_qubits else NotImplemented

    def build_composite_bloq(self, bb: Any, **registers: Any) -> dict[str, Any]:
        circuit = self.circuit
        qubits: list[Any] = []
        for name, size in circuit.registers.items():
            register = bb.allocate(size) if name == "anc" else registers[name]
            qubits += list(bb.split(register)[::-1]) if size > 1 else [register]
        outcomes: dict[int, Any] = {}
        for code, a, b, condition in circuit.gates:
            if code == MEASURE:
                qubits[a], outcomes[b] = _add(bb, MeasureAndKeep(), [qubits[a]])
                continue
            wires = (a, b) if code in TWO_WIRE else (a,)
            operands = [qubits[wire] for wire in wires]
            if condition < 0:
                results = _add(bb, _BLOQS[code], operands)
            else:
                gate = Conditioned(_BLOQS[code])
                outcomes[condition], *results = _add(bb, gate, [outcomes[condition], *operands])
            for wire, result in zip(wires, results, strict=True):
                qubits[wire] = result
        for outcome in outcomes.values():
            bb.add(basic_gates.Discard(), c=outcome)
        for name, size in circuit.registers.items():
            bits = [qubits[wire] for wire in reversed(circuit.wires(name))]
            registers[name] = bb.join(bits, qualtran.QUInt(size)) if size > 1 else bits[0]
        if "anc" in registers:
            bb.free(registers.pop("anc"))
        return registers


def _add(bb: Any, bloq: Any, operands: list[Any]) -> tuple[Any, ...]:
    """Operands and results are in the order of the bloq's signature."""
    ports = [register.name for register in bloq.signature.lefts()]
    return bb.add_t(bloq, **dict(zip(ports, operands, strict=True)))
