"""Writers and adapters, from gates to other toolchains."""

from collections.abc import Callable

from ..model.gates import GateList
from .qasm import write_qasm2, write_qasm3

WRITERS: dict[str, Callable[[GateList, str], str]] = {
    "qasm3": write_qasm3,
    "qasm2": write_qasm2,
}
"""Each format's writer, which takes the circuit and the name of its function."""
