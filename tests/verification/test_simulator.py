import cmath
import random

import numpy as np
import pytest
from boolean_oracle.model.gates import (
    CX,
    CZ,
    MEASURE,
    SDG,
    TDG,
    GateList,
    H,
    S,
    T,
    X,
    Y,
    Z,
    adjoint,
)
from boolean_oracle.targets.qiskit import to_qiskit
from boolean_oracle.verification import WrongCircuit, amplitudes, simulate
from hand_built import and_gadget, gate, layer, undo_and
from qiskit.quantum_info import Statevector


def random_gates(rng, width, count, codes=(H, H, X, Y, Z, S, SDG, T, TDG, CX, CX, CZ)):
    return [
        gate(code, *rng.sample(range(width), 2 if code in (CX, CZ) else 1))
        for code in rng.choices(codes, k=count)
    ]


def qiskit_state(circuit, state):
    return Statevector.from_int(state, 1 << circuit.width).evolve(to_qiskit(circuit)).data


def three_control_not(a, b, c, target):
    """Up to a relative phase. Between its H gates, only some inputs are in superposition."""
    rim = [
        gate(H, target),
        gate(T, target),
        gate(CX, c, target),
        gate(TDG, target),
        gate(H, target),
    ]
    half = [gate(CX, a, target), gate(T, target), gate(CX, b, target), gate(TDG, target)]
    return [*rim, *half, *half, *rim]


def test_amplitudes_agree_with_qiskit_on_random_circuits():
    rng = random.Random(0)
    for _ in range(300):
        width = rng.randint(2, 6)
        circuit = GateList({"q": width}, random_gates(rng, width, rng.randint(1, 60)))
        state = rng.getrandbits(width)
        ours = np.zeros(1 << width, complex)
        for bits, amplitude in amplitudes(circuit, state).items():
            ours[bits] = amplitude
        np.testing.assert_allclose(ours, qiskit_state(circuit, state), atol=1e-9)


def test_a_batch_agrees_with_qiskit_on_random_reversible_circuits():
    rng = random.Random(1)
    for _ in range(20):
        gates = []
        for _ in range(5):
            gates += and_gadget(*rng.sample(range(4), 3))
            gates += three_control_not(*rng.sample(range(4), 4))
            gates += random_gates(rng, 4, 4, (X, Y, S, T, CX, CZ))
        circuit = GateList({"q": 4}, gates)
        for state, (bits, phase) in enumerate(simulate(circuit, range(16))):
            amplitude = qiskit_state(circuit, state)[bits]
            assert amplitude == pytest.approx(cmath.rect(1, phase * cmath.pi / 4))


def test_a_random_circuit_and_its_inverse_do_nothing():
    rng = random.Random(2)
    for _ in range(100):
        gates = random_gates(rng, 4, 25)
        ends = simulate(GateList({"q": 4}, gates + adjoint(gates)), range(16))
        assert ends == [(state, 0) for state in range(16)]


def test_hundreds_of_ands_side_by_side_on_a_wire_in_the_hadamard_basis():
    count, rng = 300, random.Random(3)
    data = 2 * count
    gadgets = [and_gadget(i, data, data + 1 + i) for i in range(count)]
    compute = [step for steps in zip(*gadgets, strict=True) for step in steps]
    couple = [gate(CZ, count + i, data + 1 + i) for i in range(count)]
    gates = [gate(H, data), *compute, *couple, *adjoint(compute), gate(H, data)]
    states = [rng.getrandbits(data + 1) for _ in range(50)]
    ends = simulate(GateList({"q": 3 * count + 1}, gates), states)
    for state, end in zip(states, ends, strict=True):
        inner_product = (state & state >> count & (1 << count) - 1).bit_count() % 2
        assert end == (state ^ inner_product << data, 0)


def test_an_and_with_a_long_xor_of_wires_in_the_hadamard_basis():
    """The CZ gates of an AND stand as CX gates between its two gadgets, whose inner H are gone."""
    x0, x1, scratch, *data = range(400)
    compute = and_gadget(x0, x1, scratch)
    chain = [*compute[:-1], *(gate(CX, wire, scratch) for wire in data), *adjoint(compute)[1:]]
    # The frame closes while a T on that long XOR still waits for its partner.
    gates = [*layer(H, data), *chain[:-2], *layer(H, data), *chain[-2:]]
    ends = simulate(GateList({"q": 400}, gates), range(4))
    assert ends == [(0, 0), (1, 0), (2, 0), ((1 << 400) - 5, 0)]


def test_a_frame_closes_while_a_scratch_wire_is_between_its_h_gates():
    """As when the gates that end one use of the scratch cancel with those that begin the next."""
    x0, x1, data, scratch = range(4)
    once = [*and_gadget(x0, data, scratch), gate(CZ, x1, scratch)]
    once += [*undo_and(x0, data, scratch, None)]
    gates = [gate(H, data), *once[:-4], gate(H, data), *once[-4:]]
    ends = simulate(GateList({"q": 4}, gates), range(8))
    assert ends == [(state ^ (state & state >> 1 & 1) << data, 0) for state in range(8)]


@pytest.mark.parametrize("gates", [[gate(H, 0)], [gate(H, 0), gate(T, 0), gate(H, 0)]])
def test_a_superposition_is_no_basis_state(gates):
    with pytest.raises(WrongCircuit, match="basis state"):
        simulate(GateList({"q": 1}, gates), [0, 1])


def test_one_superposed_input_among_many_is_found():
    controlled_root_of_x = [gate(H, 1), gate(T, 1), gate(CX, 0, 1), gate(TDG, 1), gate(CX, 0, 1)]
    circuit = GateList({"q": 2}, [*controlled_root_of_x, gate(H, 1)])
    assert simulate(circuit, [0, 2]) == [(0, 0), (2, 0)]
    with pytest.raises(WrongCircuit):
        simulate(circuit, [0] * 40 + [1] + [2] * 40)


def test_teleportation_needs_both_of_its_fixes():
    gates = [gate(H, 1), gate(CX, 1, 2), gate(CX, 0, 1), gate(H, 0)]
    gates += [gate(MEASURE, 0, 0), gate(MEASURE, 1, 1)]
    fixes = [gate(X, 2, condition=1), gate(Z, 2, condition=0)]
    resets = [gate(X, 0, condition=0), gate(X, 1, condition=1)]
    assert simulate(GateList({"q": 3}, gates + fixes + resets), [0, 1]) == [(0, 0), (4, 0)]
    for fix in fixes:
        with pytest.raises(WrongCircuit, match="measurement"):
            simulate(GateList({"q": 3}, [*gates, fix, *resets]), [0, 1])


def test_a_measurement_must_not_reveal_the_input():
    circuit = GateList({"q": 2}, [*layer(X, [1]), gate(MEASURE, 1, 0), gate(X, 1, condition=0)])
    assert simulate(circuit, [0, 1]) == [(0, 0), (1, 0)]
    with pytest.raises(WrongCircuit, match="outcome depends on the input"):
        simulate(circuit, [0, 2])
