import numpy as np
import pytest
from boolean_oracle.targets.qualtran import to_qualtran
from hand_built import WORDS, lookup

pytestmark = pytest.mark.heavy


@pytest.fixture(autouse=True)
def qualtran():
    return pytest.importorskip("qualtran")


def expected_matrix():
    """Qualtran puts the first register in the top bits of an index."""
    matrix = np.zeros((32, 32))
    for index in range(32):
        matrix[index ^ WORDS[index >> 2], index] = 1
    return matrix


def test_the_unitary_is_the_lookup():
    np.testing.assert_allclose(
        to_qualtran(lookup(False)).tensor_contract(), expected_matrix(), atol=1e-9
    )


def test_the_measuring_bloq_acts_as_that_unitary():
    channel = to_qualtran(lookup(True)).tensor_contract(superoperator=True)
    expected = np.einsum("ac,bd->abcd", expected_matrix(), expected_matrix())
    np.testing.assert_allclose(channel, expected, atol=1e-9)


def test_resource_counts_agree_with_ours(oracle):
    from qualtran.resource_counting import QECGatesCost, QubitCount, get_cost_value

    bloq, cost = to_qualtran(oracle), oracle.cost()
    for form in bloq, bloq.decompose_bloq():
        counts = get_cost_value(form, QECGatesCost())
        assert (counts.t, counts.measurement) == (cost.t_count, cost.measurements)
        assert counts.t + counts.measurement + counts.clifford == cost.gates
    assert get_cost_value(bloq, QubitCount()) == oracle.width
