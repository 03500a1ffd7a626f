from collections import Counter

import pytest
from boolean_oracle.model.gates import CX, CZ, NAMES, GateList
from boolean_oracle.targets import WRITERS

mlir = pytest.importorskip("mqt.core.mlir")


def host(registers: dict[str, int]) -> str:
    """An entry point that calls the oracle on fresh qubits, and measures them all."""
    width = sum(registers.values())
    types = {name: f"memref<{size}x!qc.qubit>" for name, size in registers.items()}
    lines = [f"func.func @main() -> !cbit.reg<{width}> attributes {{mqt.entry_point}} {{"]
    lines += [f"%{name} = memref.alloc() : {memref}" for name, memref in types.items()]
    lines += [f"%i{i} = arith.constant {i} : index" for i in range(width)]
    lines += [
        f"%bits = cbit.alloc(#cbit.init<undefined>) : !cbit.reg<{width}>",
        f"func.call @f({', '.join(f'%{n}' for n in types)}) : ({', '.join(types.values())}) -> ()",
    ]
    qubits = [(name, i) for name, size in registers.items() for i in range(size)]
    for wire, (name, i) in enumerate(qubits):
        lines += [
            f"%q{wire} = memref.load %{name}[%i{i}] : {types[name]}",
            f"%b{wire} = qc.measure %q{wire} : !qc.qubit -> i1",
            f"cbit.store %b{wire}, %bits[%i{wire}] : !cbit.reg<{width}>",
        ]
    lines += [f"memref.dealloc %{name} : {memref}" for name, memref in types.items()]
    return "\n".join([*lines, f"return %bits : !cbit.reg<{width}>", "}"])


def test_a_host_program_gets_the_values_and_phases(experiments):
    for circuit, expected in experiments:
        program = mlir.QCProgram.from_mlir_str(
            WRITERS["mqt"](circuit, "f") + host(circuit.registers)
        )
        assert program.to_qco().sample(16) == {f"{expected:07b}": 16}


def test_counts(oracle):
    found = mlir.QCProgram.from_mlir_str(WRITERS["mqt"](oracle, "f")).operation_counts()
    expected = Counter(f"qc.{NAMES[code].removeprefix('c')}" for code, *_ in oracle.gates)
    expected["qc.ctrl"] = sum(code in (CX, CZ) for code, *_ in oracle.gates)
    assert {name: found[name] for name in expected} == expected


def test_any_text_may_name_the_function_and_the_registers(oracle):
    circuit = GateList({"_i0": 3, 'a"\n': 2, "0": 2}, oracle.gates)
    assert mlir.QCProgram.from_mlir_str(WRITERS["mqt"](circuit, '3 "é\n}')).is_valid
