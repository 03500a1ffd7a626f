"""The clifford_t level as a flat list, for the work that is too large for one op a gate."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import accumulate

Gate = tuple[int, int, int, int]
"""(code, first wire, second wire or measurement's result bit or -1, condition bit or -1)"""

NAMES = ("h", "x", "y", "z", "s", "sdg", "t", "tdg", "cx", "cz", "measure")
H, X, Y, Z, S, SDG, T, TDG, CX, CZ, MEASURE = range(len(NAMES))
TWO_WIRE = (CX, CZ)

# Markers, which stand in a list until its scratch is allocated and are no gates.
ALLOC = 11
"""(ALLOC, wire, -1, -1): the wire begins here, in |0⟩."""
FREE = 12
"""(FREE, wire, -1, -1): the wire is |0⟩ again and ends here. Its number may begin again later."""
BARRIER = 13
"""(BARRIER, tag, -1, -1): some other op stands here, and nothing moves across it."""
SCOPE = 14
"""(SCOPE, budget, 1 if depth is the objective else 0, -1): holds until the next SCOPE."""
END_SCOPE: Gate = (SCOPE, -1, 0, -1)

ADJOINT = (H, X, Y, Z, SDG, S, TDG, T, CX, CZ, -1, FREE, ALLOC)


def adjoint(gates: list[Gate]) -> list[Gate]:
    """The inverse of a list without measurements."""
    return [(ADJOINT[code], a, b, condition) for code, a, b, condition in reversed(gates)]


def peak_allocated(gates: list[Gate]) -> int:
    """The most wires that are between their ALLOC and their FREE at once."""
    changes = [1 if gate[0] == ALLOC else -1 for gate in gates if gate[0] in (ALLOC, FREE)]
    return max(accumulate(changes, initial=0))


@dataclass(frozen=True)
class Cost:
    """Every statement counts one, and depth is as-soon-as-possible layering in order."""

    ancilla: int
    gates: int
    depth: int
    t_count: int
    t_depth: int
    measurements: int

    def of(self, objective: str) -> int:
        return {"gates": self.gates, "depth": self.depth, "t-count": self.t_count}[objective]


def count_cost(gates: Iterable[Gate], width: int, ancilla: int) -> Cost:
    depth, t_depth = [0] * width, [0] * width
    measured_at: dict[int, tuple[int, int]] = {}
    count = t_count = measurements = 0
    for code, a, b, condition in gates:
        count += 1
        level, t_level = depth[a], t_depth[a]
        if condition >= 0:
            known, t_known = measured_at[condition]
            level, t_level = max(level, known), max(t_level, t_known)
        if code in TWO_WIRE:
            if depth[b] > level:
                level = depth[b]
            if t_depth[b] > t_level:
                t_level = t_depth[b]
            depth[b], t_depth[b] = level + 1, t_level
        elif code in (T, TDG):
            t_count += 1
            t_level += 1
        elif code == MEASURE:
            measurements += 1
            measured_at[b] = level + 1, t_level
        depth[a], t_depth[a] = level + 1, t_level
    return Cost(
        ancilla, count, max(depth, default=0), t_count, max(t_depth, default=0), measurements
    )


@dataclass(frozen=True, eq=False)
class GateList:
    """A finished circuit, without markers. Wires are numbered through the registers in order.

    Every measurement writes a bit of its own, and the bits are numbered from 0 in order.
    """

    registers: dict[str, int]
    """Name and size of each register that is not empty: addr, data, ctrl and anc for one oracle."""
    gates: list[Gate]

    @property
    def width(self) -> int:
        return sum(self.registers.values())

    @property
    def measurements(self) -> int:
        return sum(gate[0] == MEASURE for gate in self.gates)

    def wires(self, register: str) -> range:
        start = 0
        for name, size in self.registers.items():
            if name == register:
                return range(start, start + size)
            start += size
        return range(0)

    def cost(self) -> Cost:
        return count_cost(self.gates, self.width, self.registers.get("anc", 0))
