"""T gates for formulas and CNFs, beside Qiskit's BitFlipOracleGate with as many spare qubits.

    python benchmarks/networks.py [--ancilla M ...] [DIMACS_FILE ...]

Prints Markdown tables, and exits with 1 if Qiskit needs fewer T gates anywhere. Each of our
circuits is verified. docs/networks.md gives the method.
"""

import argparse
import random
import runpy
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from boolean_oracle import OracleError, synthesize

qiskit_oracle = runpy.run_path(str(Path(__file__).with_name("peers.py")))["qiskit_oracle"]

Formula = str | Path
"""An expression, or a DIMACS file."""


def comparison(bits: int) -> str:
    """a < b, rippling up from the lowest bit."""
    less = "(~a0 & b0)"
    for i in range(1, bits):
        less = f"((~a{i} & b{i}) | (~(a{i} ^ b{i}) & {less}))"
    return less


def random_cnf(variables: int, clauses: int, folder: Path) -> Path:
    rng = random.Random(variables)
    lines = [f"p cnf {variables} {clauses}"]
    for _ in range(clauses):
        chosen = rng.sample(range(1, variables + 1), 3)
        lines.append(" ".join(str(v * rng.choice((1, -1))) for v in chosen) + " 0")
    path = folder / f"3-SAT, {variables} variables, {clauses} clauses.cnf"
    path.write_text("\n".join(lines) + "\n")
    return path


EXPRESSIONS = {
    "AND of 2": "a & b",
    "AND of 3": "a & b & c",
    "AND of 8": "a & ~b & c & d & ~e & f & g & h",
    "OR of 5": "a | b | c | d | e",
    "majority of 3": "(a & b) | (a & c) | (b & c)",
    "multiplexer of 4": "(~s & ~t & a) | (s & ~t & b) | (~s & t & c) | (s & t & d)",
    "exactly one of 4": (
        "(a & ~b & ~c & ~d) | (~a & b & ~c & ~d) | (~a & ~b & c & ~d) | (~a & ~b & ~c & d)"
    ),
    "inner product of 4": "(a & b) ^ (c & d) ^ (e & f) ^ (g & h)",
    "OR of 4 pairs": "(a & b) | (c & d) | (e & f) | (g & h)",
    "4-bit a = b": "~(a0 ^ b0) & ~(a1 ^ b1) & ~(a2 ^ b2) & ~(a3 ^ b3)",
    "4-bit a < b": comparison(4),
    "2 × 2 sudoku": "(a ^ b) & (c ^ d) & (a ^ c) & (b ^ d)",
    "4-colouring of a triangle": (
        "((a0 ^ b0) | (a1 ^ b1)) & ((b0 ^ c0) | (b1 ^ c1)) & ((a0 ^ c0) | (a1 ^ c1))"
    ),
    "nested": "(a | (b & ~(c | (d ^ e)))) & (f | ~(a & g))",
}


def our_t_count(formula: Formula, budget: int, uncompute: str) -> int | None:
    """None if the budget is refused."""
    source, expr = (formula, None) if isinstance(formula, Path) else (None, formula)
    try:
        circuit = synthesize(
            source, expr=expr, ancilla=budget, objective="t-count", uncompute=uncompute
        )
    except OracleError as error:
        if "too small" not in str(error):
            raise
        return None
    circuit.verify()
    return circuit.cost.t_count


def print_row(*cells: object) -> None:
    print("|", " | ".join("refused" if cell is None else str(cell) for cell in cells), "|")


def print_header(*titles: str) -> None:
    print_row(*titles)
    print_row("---", *["---:"] * (len(titles) - 1))


def compare(formulas: dict[str, Formula], budgets: Sequence[int]) -> Iterator[str]:
    """Prints the table, and yields the cases that Qiskit wins."""
    print_header("formula", *(f"{who}, {m}" for m in budgets for who in ("ours", "Qiskit")))
    for name, formula in formulas.items():
        cells: list[int | None] = []
        for budget in budgets:
            ours = our_t_count(formula, budget, "unitary")
            theirs = qiskit_oracle(formula, budget).cost.t_count
            cells += ours, theirs
            if ours is None or ours > theirs:
                yield f"{name} at {budget}"
        print_row(name, *cells)


def print_wide(folder: Path) -> None:
    """Qiskit tabulates a formula, which it cannot do for these."""
    budgets = (12, 16, 64, 256, 1300)
    cnf = random_cnf(100, 430, folder)
    print_header("formula, measured uncomputation", *map(str, budgets))
    for name, formula in ((cnf.stem, cnf), ("32-bit a < b", comparison(32))):
        print_row(name, *(our_t_count(formula, budget, "measure") for budget in budgets))


def main() -> int:
    parser = argparse.ArgumentParser(description=(__doc__ or "").splitlines()[0])
    parser.add_argument("files", nargs="*", type=Path, metavar="DIMACS_FILE")
    parser.add_argument(
        "--ancilla", type=int, action="append", help="a budget; 1, 4 and 16 if none"
    )
    arguments = parser.parse_args()
    with TemporaryDirectory() as name:
        folder = Path(name)
        generated = [random_cnf(*size, folder) for size in ((6, 12), (10, 30))]
        formulas: dict[str, Formula] = {**EXPRESSIONS, **{path.stem: path for path in generated}}
        formulas.update((path.name, path) for path in arguments.files)
        losses = list(compare(formulas, arguments.ancilla or (1, 4, 16)))
        print()
        print_wide(folder)
    print(f"\nQiskit needs fewer T gates on: {', '.join(losses) or 'none'}")
    return 1 if losses else 0


if __name__ == "__main__":
    sys.exit(main())
