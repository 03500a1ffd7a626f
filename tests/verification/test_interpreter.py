import random

import pytest
from boolean_oracle.model import steps as op
from boolean_oracle.model.bits import transpose, variable_column
from boolean_oracle.verification import WrongCircuit, interpret


def run(steps, width):
    """For every basis state of the wires, where it goes and whether it is negated."""
    lanes = 1 << width
    end = interpret(steps, {wire: variable_column(wire, width) for wire in range(width)}, lanes)
    states = transpose([end.values[wire] for wire in range(width)], lanes)
    return [(state, end.signs >> lane & 1) for lane, state in enumerate(states)]


def bits(state, width):
    return [state >> wire & 1 for wire in range(width)]


def copied_out(computation, first_target):
    copies = [op.FanIn((w,), (first_target + i,)) for i, w in enumerate(computation.result)]
    return [computation, *copies, op.Uncompute(computation)]


@pytest.mark.parametrize(
    ("computation", "meaning"),
    [
        (op.Hash((10, 11), (0, 1, 2), (0b011, 0b110)), lambda a, b, c: [a ^ b, b ^ c]),
        (op.Monomials((10, 11), (0, 1, 2), (0b110, 0b111)), lambda a, b, c: [b & c, a & b & c]),
        (op.Products((10, 11), (0, 0), (1, 2), 1, 2), lambda a, b, c: [~a & b, a & ~c]),
        (op.ParityProduct((10,), (0, 1), (1, 2), True), lambda a, b, c: [~(a ^ b) & (b ^ c)]),
        (
            op.LupanovTable((10, 11, 12, 13), (0, 1, 2)),
            lambda a, b, c: [a ^ b, a ^ c, b ^ c, a ^ b ^ c],
        ),
        (
            op.Compute((10,), (op.ToffoliTree((0, 1, 2), (10,), negated=2),)),
            lambda a, b, c: [a & ~b & c],
        ),
    ],
)
def test_computations(computation, meaning):
    ends = run(copied_out(computation, 3), 3 + len(computation.result))
    for x in range(8):
        word = sum(bit << i for i, bit in enumerate(meaning(*bits(x, 3))))
        assert ends[x] == (x | word << 3, 0)


def test_effects_without_a_target_are_phases():
    steps = [op.FanIn((0,), ()), op.ToffoliFanIn((0, 1), (2, 3), ()), op.ToffoliTree((1, 2, 3), ())]
    for x, end in enumerate(run(steps, 4)):
        a, b, c, d = bits(x, 4)
        assert end == (x, a ^ a & c ^ b & d ^ b & c & d)


def test_a_controlled_lut():
    words = [3, 0, 1, 2]
    lut = op.Lut((0, 1), (2, 3), (4,), transpose(words, 2), 0)
    assert run([lut], 5) == [(x ^ (x >> 4) * words[x & 3] << 2, 0) for x in range(32)]


def test_a_lut_may_be_addressed_by_a_wire_in_a_frame():
    frame = op.Hadamard((2,))
    steps = [frame, op.Lut((0, 1, 2), (), (), (0b0110_0000,), 0), frame]
    assert run(steps, 3) == [(x ^ ((x ^ x >> 1) & 1) << 2, 0) for x in range(8)]


@pytest.mark.parametrize("paired", [False, True])
def test_bilinear_forms_follow_their_formulas(paired):
    rng = random.Random(0)
    selectors, negated = (0, 1, 3), (0, 1, 2)
    rows = tuple(rng.getrandbits(4) for _ in range(4 * len(selectors)))
    kind = op.PairedBilinear if paired else op.Bilinear
    step = kind((0,), (1, 2), (3, 4, 5), (6, 7, 8), selectors, rows, negated)
    for x, end in enumerate(run([step], 9)):
        left, sign = [1, *bits(x >> 3, 3)], 0
        for w, mask in enumerate(selectors):
            rho = [(row & (x >> 6 << 1 | 1)).bit_count() % 2 for row in rows[4 * w : 4 * w + 4]]
            terms = [a & b for a, b in zip(left, rho, strict=True)]
            if paired:
                terms[1:3] = [(left[1] ^ rho[2]) & (left[2] ^ rho[1])]
            if x & 1 and (x >> 1 ^ negated[w]) & mask == mask:
                sign ^= sum(terms) % 2
        assert end == (x, sign)


def test_terms_of_degree_two_must_cancel_before_the_frame_closes():
    frame = op.Hadamard((2, 3))
    pair = op.PairedBilinear((0,), (), (2, 3), (1,), (0,), (0, 0b10, 0))
    cancel = op.ToffoliTree((0, 2, 3), (), ancilla=1)
    toffoli = [(x ^ (x & x >> 1 & 1) << 2, 0) for x in range(16)]
    assert run([frame, pair, cancel, frame], 4) == toffoli
    with pytest.raises(WrongCircuit):
        run([frame, pair, frame], 4)


def test_frames_nest_and_their_wires_may_be_mixed_in_place():
    outer, inner = op.Hadamard((1, 2)), op.Hadamard((10,))
    mix = op.Compute((), (op.FanIn((1,), (2,)),))
    product = op.Compute((10,), (inner, op.ToffoliTree((0, 2, 10), ()), inner))
    steps = [outer, mix, product, op.FanIn((10,), ()), op.Uncompute(product), op.Uncompute(mix)]
    assert run([*steps, outer], 3) == [(x ^ (x & 1) * 0b110, 0) for x in range(8)]


def test_thousands_of_wires_in_one_frame():
    data = tuple(range(1, 3001))
    frame = op.Hadamard(data)
    step = op.Bilinear((), (), data, (0,), (0,), (0, *(2 * (i % 2) for i in data)))
    end = interpret([frame, step, frame], {0: 0b10} | dict.fromkeys(data, 0), 2)
    assert [end.values[wire] for wire in data] == [0b10 * (wire % 2) for wire in data]


def test_borrow_checks_that_the_lent_wires_are_clean_under_the_flag():
    flag = op.Products((10,), (0,), (1,), 1, 0)
    body = (op.ToffoliTree((2, 3), (11,)),)

    def lending(wire):
        return [flag, op.Borrow((10,), (wire,), (4,), (11,), body), op.Uncompute(flag)]

    assert run(lending(0), 5) == [(x ^ (x & 15 == 14) << 4, 0) for x in range(32)]
    with pytest.raises(WrongCircuit, match="lent wire 1"):
        run(lending(1), 5)


@pytest.mark.parametrize(
    "clear",
    [
        op.Erase((), (0,), (2,), (1,), (1,), (0b10,)),
        op.Lut((0, 1), (2,), (), (0b1000,), 0, unload=True),
    ],
)
def test_clearing_needs_the_expected_value(clear):
    assert interpret([clear], {0: 0b1010, 1: 0b1100, 2: 0b1000}, 4).values[2] == 0
    with pytest.raises(WrongCircuit, match="value it expects"):
        interpret([clear], {0: 0b1010, 1: 0b1100, 2: 0b1001}, 4)


PRODUCT = op.Products((10,), (0,), (1,))
ZEROS = op.Zeros((10,))


@pytest.mark.parametrize(
    ("steps", "cause"),
    [
        ([PRODUCT], "never uncomputed"),
        ([PRODUCT, op.Flip((0,)), op.Uncompute(PRODUCT)], "not 0 when it ends"),
        ([ZEROS, op.FanOut((0,), (10,)), op.Uncompute(ZEROS)], "not 0 when it ends"),
        ([PRODUCT, op.Uncompute(PRODUCT), op.FanIn((10,), (0,))], "not alive"),
        ([PRODUCT, ZEROS], "while it is alive"),
        ([op.Hadamard((0,))], "left in the Hadamard basis"),
        ([op.Hadamard((0,)), PRODUCT, op.Hadamard((0,))], "does not close"),
    ],
)
def test_faults(steps, cause):
    with pytest.raises(WrongCircuit, match=cause):
        run(steps, 2)
