"""MLIR in the `quantum` dialect of Catalyst, where a gate returns new values for its qubits."""

from ..model.gates import CX, CZ, MEASURE, SDG, TDG, TWO_WIRE, GateList, H, S, T, X, Y, Z
from .names import identifiers, symbol

_QUBIT = "!quantum.bit"
_GATES = {
    H: "Hadamard",
    X: "PauliX",
    Y: "PauliY",
    Z: "PauliZ",
    S: "S",
    SDG: "S",
    T: "T",
    TDG: "T",
    CX: "CNOT",
    CZ: "CZ",
}


def write_catalyst(circuit: GateList, name: str) -> str:
    """A function that takes and returns every qubit, in the order of the registers."""
    sizes = zip(identifiers(circuit.registers), circuit.registers.values(), strict=True)
    values = [f"%{register}.{i}" for register, size in sizes for i in range(size)]
    arguments = ", ".join(f"{value}: {_QUBIT}" for value in values)
    results = ", ".join([_QUBIT] * len(values))
    lines = [f"func.func @{symbol(name)}({arguments}) -> ({results}) {{"]
    for number, (code, a, b, condition) in enumerate(circuit.gates):
        if code == MEASURE:
            lines.append(f"%m{b}, %{number} = quantum.measure {values[a]} : i1, {_QUBIT}")
            values[a] = f"%{number}"
            continue
        if code in TWO_WIRE:
            operands, types, count = f"{values[a]}, {values[b]}", f"{_QUBIT}, {_QUBIT}", ":2"
            values[a], values[b] = f"%{number}#0", f"%{number}#1"
        else:
            operands, types, count = values[a], _QUBIT, ""
            values[a] = f"%{number}"
        adjoint = " adj" if code in (SDG, TDG) else ""
        gate = f'quantum.custom "{_GATES[code]}"() {operands}{adjoint} : {types}'
        if condition >= 0:
            applied = "%then#0, %then#1" if count else "%then"
            gate = (
                f"scf.if %m{condition} -> ({types}) {{\n"
                f"    %then{count} = {gate}\n"
                f"    scf.yield {applied} : {types}\n"
                f"  }} else {{\n"
                f"    scf.yield {operands} : {types}\n"
                f"  }}"
            )
        lines.append(f"%{number}{count} = {gate}")
    lines.append(f"return {', '.join(values)} : {results}\n}}\n")
    return "\n  ".join(lines)
