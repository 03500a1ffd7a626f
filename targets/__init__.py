"""Writers and adapters, from gates to other toolchains."""

from collections.abc import Callable

from ..model.gates import GateList
from .catalyst import write_catalyst
from .mqt import write_mqt
from .qasm import write_qasm2, write_qasm3
from .qir import write_qir

WRITERS: dict[str, Callable[[GateList, str], str]] = {
    "qasm3": write_qasm3,
    "qasm2": write_qasm2,
    "qir": write_qir,
    "mqt": write_mqt,
    "catalyst": write_catalyst,
}
"""Each format's writer, which takes the circuit and the name of its function."""
