"""Cancelling and scheduling keep a circuit's unitary, as Qiskit computes it."""

import random

import pytest
from boolean_oracle.model.gates import (
    ALLOC,
    BARRIER,
    CX,
    CZ,
    FREE,
    MEASURE,
    SCOPE,
    SDG,
    TDG,
    GateList,
    H,
    S,
    T,
    X,
    adjoint,
)
from boolean_oracle.synthesis.gate_level.allocate import allocate
from boolean_oracle.synthesis.gate_level.cancel import cancel_gates
from boolean_oracle.synthesis.gate_level.schedule import schedule
from boolean_oracle.targets.qiskit import to_qiskit
from qiskit.quantum_info import Operator


def gate(code, a, b=-1, condition=-1):
    return code, a, b, condition


def random_gates(seed, wires=3, size=60):
    rng = random.Random(seed)
    codes = rng.choices([*range(MEASURE), H, H, CX, CX, CZ, CZ], k=size)
    return [gate(code, *rng.sample(range(wires), 1 + (code in (CX, CZ)))) for code in codes]


def unitary(gates):
    return Operator(to_qiskit(GateList({"addr": 3}, gates), "circuit"))


def depth(gates, wires):
    return GateList({"addr": wires}, gates).cost().depth


@pytest.mark.parametrize("rewrite", [cancel_gates, schedule, lambda gates: allocate(gates, 3)[0]])
def test_the_unitary_is_kept_with_its_global_phase(rewrite):
    for seed in range(60):
        gates = random_gates(seed)
        assert unitary(rewrite(gates)) == unitary(gates)


def test_a_circuit_and_its_inverse_vanish():
    gates = [g for g in random_gates(0, wires=8, size=300) if g[0] in (H, X, CX, CZ)]
    assert cancel_gates(gates + adjoint(gates)) == []


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ([gate(T, 0), gate(CX, 0, 1), gate(T, 0)], [gate(S, 0), gate(CX, 0, 1)]),
        ([gate(CZ, 0, 1), gate(SDG, 1), gate(CZ, 1, 0)], [gate(SDG, 1)]),
        ([gate(CX, 0, 2), gate(CX, 1, 2), gate(CX, 0, 2)], [gate(CX, 1, 2)]),
        ([gate(H, 1), gate(CZ, 1, 0), gate(H, 1)], [gate(CX, 0, 1)]),
    ],
)
def test_rules(before, after):
    assert cancel_gates(before) == after


@pytest.mark.parametrize(
    "between", [gate(CX, 1, 0), gate(BARRIER, 7), gate(MEASURE, 0, 0), gate(X, 0, -1, 0)]
)
def test_nothing_cancels_across(between):
    gates = [gate(T, 0), between, gate(TDG, 0)]
    assert cancel_gates(gates) == gates


def test_scheduling_colours_the_edges_of_a_block_of_czs():
    gates = [gate(CZ, a, 12 + b) for a in range(12) for b in range(12)]
    assert depth(gates, 24) == 23
    assert depth(schedule(gates), 24) <= 13


def test_scratch_is_spread_only_for_depth_and_within_the_budget():
    def ancillas(budget, shallow):
        gates = [gate(SCOPE, budget, shallow)]
        for wire in range(4):
            gates += [
                gate(ALLOC, 9),
                gate(CX, wire, 9),
                gate(T, 9),
                gate(CX, wire, 9),
                gate(FREE, 9),
            ]
        return allocate(gates, 4)[1]

    assert (ancillas(8, 0), ancillas(1, 1), ancillas(2, 1)) == (1, 1, 2)
