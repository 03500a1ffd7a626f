"""The classes behind `to_qualtran`."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from ..model.gates import CX, CZ, MEASURE, SDG, TDG, GateList, H, S, T, X, Y, Z
from .extras import load

qualtran = load("qualtran", "qualtran")
basic_gates = load("qualtran.bloqs.basic_gates", "qualtran")
resource_counting = load("qualtran.resource_counting", "qualtran")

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

    def build_composite_bloq(self, builder: Any, q: Any) -> dict[str, Any]:
        q, copy = builder.add(_BLOQS[CX], ctrl=q, target=builder.add(basic_gates.ZeroState()))
        return {"q": q, "outcome": builder.add(_BLOQS[MEASURE], q=copy)}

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

    def build_composite_bloq(self, builder: Any, **ports: Any) -> dict[str, Any]:
        controlled = qualtran.Controlled(self.gate, qualtran.CtrlSpec(qdtypes=qualtran.CBit()))
        names = [register.name for register in self.signature]
        return dict(zip(names, _add(builder, controlled, [ports[n] for n in names]), strict=True))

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

    def build_composite_bloq(self, builder: Any, **registers: Any) -> dict[str, Any]:
        circuit = self.circuit
        qubits: list[Any] = []
        for name, size in circuit.registers.items():
            register = builder.allocate(size) if name == "anc" else registers[name]
            qubits += list(builder.split(register)[::-1]) if size > 1 else [register]
        outcomes: dict[int, Any] = {}
        for code, a, b, condition in circuit.gates:
            if code == MEASURE:
                qubits[a], outcomes[b] = _add(builder, MeasureAndKeep(), [qubits[a]])
                continue
            wires = (a, b) if code in (CX, CZ) else (a,)
            operands = [qubits[wire] for wire in wires]
            if condition < 0:
                results = _add(builder, _BLOQS[code], operands)
            else:
                gate = Conditioned(_BLOQS[code])
                outcomes[condition], *results = _add(
                    builder, gate, [outcomes[condition], *operands]
                )
            for wire, result in zip(wires, results, strict=True):
                qubits[wire] = result
        for outcome in outcomes.values():
            builder.add(basic_gates.Discard(), c=outcome)
        for name, size in circuit.registers.items():
            bits = [qubits[wire] for wire in reversed(circuit.wires(name))]
            registers[name] = builder.join(bits, qualtran.QUInt(size)) if size > 1 else bits[0]
        if "anc" in registers:
            builder.free(registers.pop("anc"))
        return registers


def _add(builder: Any, bloq: Any, operands: list[Any]) -> tuple[Any, ...]:
    """Operands and results are in the order of the bloq's signature."""
    ports = [register.name for register in bloq.signature.lefts()]
    return builder.add_t(bloq, **dict(zip(ports, operands, strict=True)))
