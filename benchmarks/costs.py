"""Measures oracle-synth beside Qualtran's lookups, and prints the tables of docs/benchmarks.md.

    python benchmarks/costs.py [PATTERN]

Every figure comes from a process of its own. PATTERN picks functions by name.
"""

import json
import os
import random
import re
import runpy
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import asdict
from importlib.util import find_spec
from math import pi, sin
from pathlib import Path
from typing import Any, NamedTuple

Record = dict[str, Any]
HERE = Path(__file__).parent
RUNS = (("gates", "unitary"), ("depth", "unitary"), ("t-count", "unitary"), ("t-count", "measure"))


class Function(NamedTuple):
    name: str
    kind: str
    address_bits: int
    data_bits: int
    entries: Callable[[], dict[int, int]]
    budgets: tuple[int, ...]
    with_peer: bool = True


def random_table(
    bits: int, width: int, budgets: tuple[int, ...], with_peer: bool = True
) -> Function:
    def entries() -> dict[int, int]:
        rng = random.Random(bits)
        return {x: rng.getrandbits(width) for x in range(1 << bits)}

    return Function(f"random {bits}→{width}", "total", bits, width, entries, budgets, with_peer)


def random_keys(kind: str, count: int, bits: int, width: int, budget: int) -> Function:
    def entries() -> dict[int, int]:
        rng = random.Random(count)
        return {rng.getrandbits(bits): rng.getrandbits(width) | (width == 1) for _ in range(count)}

    return Function(
        f"{kind}, {count:,} keys, {bits}→{width}", kind, bits, width, entries, (budget,), False
    )


def aes() -> dict[int, int]:
    return dict(enumerate(runpy.run_path(str(HERE.parent / "examples/aes_sbox.py"))["aes_sbox"]()))


def sine() -> dict[int, int]:
    return {x: round(255 * sin(pi / 2 * x / 1024)) for x in range(1024)}


FUNCTIONS = (
    Function("AES S-box", "total", 8, 8, aes, (1, 7, 16, 64)),
    Function("quarter sine 10→8", "total", 10, 8, sine, (64,)),
    random_table(8, 1, (8, 32)),
    random_table(10, 8, (16, 128)),
    random_table(12, 1, (16, 128)),
    random_table(12, 8, (64,)),
    random_table(12, 16, (512,)),
    random_table(16, 16, (512,), with_peer=False),
    Function("AES S-box in place", "permutation", 8, 8, aes, (64,), False),
    random_keys("partial", 1024, 64, 16, 128),
    random_keys("sparse", 1024, 64, 1, 256),
)


def measured(command: list[str]) -> tuple[Any, float, float]:
    """The command's JSON output, its seconds and its peak MiB."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {' '.join(command)}")
    per_mebibyte = 1 << (20 if sys.platform == "darwin" else 10)
    return json.loads(output), time.perf_counter() - start, usage.ru_maxrss / per_mebibyte


def ours(function: Function, table: Path, budget: int, objective: str, uncompute: str) -> Record:
    options = {
        "kind": function.kind,
        "address-bits": function.address_bits,
        "data-bits": function.data_bits,
        "ancilla": budget,
        "objective": objective,
        "uncompute": uncompute,
        "output": table.with_suffix(".qasm"),
    }
    command = [str(Path(sys.executable).with_name("oracle-synth")), str(table), "--json"]
    record, seconds, memory = measured(command + [f"--{k}={v}" for k, v in options.items()])
    return {**record, "seconds": seconds, "memory": memory}


def qualtran(function: Function) -> list[Record]:
    """Every setting that may fit the largest budget. Its seconds are for one gate list alone."""
    if not function.with_peer or not find_spec("qualtran"):
        return []
    results, _, memory = measured([sys.executable, __file__, "--qualtran", function.name])
    return [{**result, "memory": memory} for result in results]


def print_qualtran(name: str) -> None:
    from peers import qualtran_lookups

    (function,) = (function for function in FUNCTIONS if function.name == name)
    words = list(function.entries().values())
    records = [
        {key.replace("_", "-"): value for key, value in asdict(result.cost).items()}
        | {"setting": result.setting, "uncompute": result.uncompute, "seconds": result.seconds}
        for result in qualtran_lookups(words, function.data_bits, max(function.budgets))
    ]
    print(json.dumps(records))


def best_peer(peers: list[Record], budget: int, objective: str, uncompute: str) -> Record | None:
    """It may measure, unless the row is about the T-count of unitary circuits."""
    unitary_only = (objective, uncompute) == ("t-count", "unitary")
    allowed = [
        peer
        for peer in peers
        if peer["ancilla"] <= budget and (peer["uncompute"] == "unitary" or not unitary_only)
    ]
    return min(allowed, key=lambda peer: (peer[objective], peer["gates"]), default=None)


def cells(record: Record | None, objective: str) -> list[str]:
    if record is None:
        return ["–"] * 6
    costs = [
        f"**{record[name]:,}**" if name == objective else f"{record[name]:,}"
        for name in ("gates", "depth", "t-count", "t-depth")
    ]
    return [*costs, f"{record['seconds']:.1f}", f"{record['memory']:.0f}"]


def main(pattern: str = "") -> None:
    rows: dict[tuple[str, str], list[list[str]]] = {run: [] for run in RUNS}
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder) / "table.csv"
        for function in (f for f in FUNCTIONS if re.search(pattern, f.name)):
            print(function.name, file=sys.stderr)
            lines = (f"{x},{value}\n" for x, value in function.entries().items())
            table.write_text("address,value\n" + "".join(lines))
            peers = qualtran(function)
            for budget in function.budgets:
                for objective, uncompute in RUNS:
                    mine = ours(function, table, budget, objective, uncompute)
                    peer = best_peer(peers, budget, objective, uncompute)
                    lead = f"{peer[objective] / mine[objective]:.1f}" if peer else "–"
                    row = [function.name, str(budget), *cells(mine, objective)]
                    rows[objective, uncompute].append([*row, *cells(peer, objective), lead])
    figures = ["gates", "depth", "T", "T-depth", "s", "MiB"]
    header = ["function", "budget", *figures, *(f"Q {name}" for name in figures), "Q / ours"]
    for (objective, uncompute), lines in rows.items():
        print(f"### `--objective {objective} --uncompute {uncompute}`\n")
        for line in (header, ["---"] + ["--:"] * (len(header) - 1), *lines):
            print("|", " | ".join(line), "|")
        print()


if __name__ == "__main__":
    if sys.argv[1:2] == ["--qualtran"]:
        print_qualtran(sys.argv[2])
    else:
        main(*sys.argv[1:2])
