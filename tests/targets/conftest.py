import pytest
from boolean_oracle.model.bits import set_bits
from boolean_oracle.model.gates import SDG, GateList, H, S, X, Y, Z
from hand_built import WORDS, around, gate, layer, lookup


@pytest.fixture(params=[False, True], ids=["unitary", "measured"])
def oracle(request) -> GateList:
    return lookup(measure=request.param)


@pytest.fixture
def experiments(oracle) -> list[tuple[GateList, int]]:
    """Circuits around the oracle, each with the basis state that it makes of |0…0⟩."""
    lookups = [
        (around(oracle, layer(X, set_bits(x)), []), x | word << 3) for x, word in enumerate(WORDS)
    ]
    # With data[0] in |+⟩ and data[1] in |−⟩, the oracle turns x2 from |+⟩ to |−⟩. Any stray
    # phase spoils that. The last gates put those to use that the oracle lacks.
    frame = layer(H, range(5))
    others = [gate(Y, 0), *(gate(code, 1) for code in (H, S, S, Z, S, SDG, H))]
    return [*lookups, (around(oracle, [gate(X, 4), *frame], frame + others), 0b10101)]
