import pytest
from boolean_oracle.model.errors import OracleError
from boolean_oracle.targets.pennylane import to_pennylane

pytestmark = pytest.mark.heavy


@pytest.fixture
def qml():
    return pytest.importorskip("pennylane")


def test_values_and_phases_on_the_callers_wires(qml, experiments):
    wires = list("abcdefg")

    @qml.qnode(qml.device("default.qubit"))
    def run(oracle):
        oracle(wires)
        return qml.probs(wires=wires[::-1])

    for circuit, expected in experiments:
        assert run(to_pennylane(circuit))[expected] == pytest.approx(1)


def test_counts(qml, oracle):
    operations = qml.tape.make_qscript(to_pennylane(oracle))().operations
    assert len(operations) == oracle.cost().gates
    assert sum(op.name in ("T", "Adjoint(T)") for op in operations) == oracle.cost().t_count


def test_too_few_wires_are_refused(qml, oracle):
    with pytest.raises(OracleError, match="needs 7 distinct wires"):
        to_pennylane(oracle)([0, 1, 2, 3, 4, 5, 5])
