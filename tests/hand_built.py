"""Small oracles written gate by gate, to test checkers and writers without the compiler."""

from boolean_oracle.model.functions import Table
from boolean_oracle.model.gates import (
    CX,
    CZ,
    MEASURE,
    SDG,
    TDG,
    Gate,
    GateList,
    H,
    T,
    X,
    adjoint,
)


def gate(code: int, a: int, b: int = -1, condition: int = -1) -> Gate:
    return code, a, b, condition


def layer(code: int, wires) -> list[Gate]:
    return [gate(code, wire) for wire in wires]


def and_gadget(outer: int, inner: int, target: int) -> list[Gate]:
    """target ^= outer·inner, up to a relative phase."""
    half = [gate(T, target), gate(CX, outer, target), gate(TDG, target)]
    return [gate(H, target), *half, gate(CX, inner, target), *half, gate(H, target)]


def undo_and(outer: int, inner: int, target: int, bit: int | None) -> list[Gate]:
    """By a measurement into the bit, if one is given."""
    if bit is None:
        return adjoint(and_gadget(outer, inner, target))
    measure = [gate(SDG, target), gate(H, target), gate(MEASURE, target, bit)]
    return [*measure, gate(CZ, outer, inner, bit), gate(X, target, condition=bit)]


WORDS = [2, 3, 2, 2, 0, 1, 0, 1]
"""Bit 0 is x0 ⊕ x0·x1 ⊕ x0·x1·x2, and bit 1 is ¬x2."""
TABLE = Table.from_words(3, 2, WORDS)


def lookup(measure: bool) -> GateList:
    """TABLE, with data[0] in the Hadamard basis as the operand of an AND."""
    x0, x1, x2, low, high, first, second = range(7)
    gates = [
        gate(H, low),
        gate(CZ, x0, low),
        *and_gadget(x0, x1, first),
        gate(CZ, first, low),
        *and_gadget(x2, low, second),
        gate(CZ, first, second),
        *undo_and(x2, low, second, 0 if measure else None),
        *undo_and(x0, x1, first, 1 if measure else None),
        gate(H, low),
        gate(CX, x2, high),
        gate(X, high),
    ]
    return GateList({"addr": 3, "data": 2, "anc": 2}, gates)


def around(circuit: GateList, before: list[Gate], after: list[Gate]) -> GateList:
    return GateList(circuit.registers, [*before, *circuit.gates, *after])
