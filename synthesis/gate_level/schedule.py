"""Reorders commuting gates for depth, by list scheduling.

On each wire the gates fall into runs that commute there. A gate may go once the runs before it are
done on its wires. Layer by layer, the wires with the longest way to go choose first; for a block
of CZs that is an edge colouring.
"""

from ...model.gates import CX, CZ, MEASURE, Gate
from .runs import FIRST_WIRE_BASIS, NO_BASIS, X_BASIS, Z_BASIS

_PARTNERS_COMPARED = 8


class _Runs:
    """The runs of all wires, and for each gate the one or two that it belongs to."""

    def __init__(self, gates: list[Gate]) -> None:
        self.members: list[list[int]] = []
        self.following: list[int] = []
        self.first: list[int] = []
        self.second: list[int] = []
        self.opening: list[int] = []
        self.dependants: dict[int, list[int]] = {}
        """The gates conditioned on each measurement."""
        current: dict[int, tuple[int, int]] = {}
        measured: dict[int, int] = {}

        def join(index: int, wire: int, basis: int) -> int:
            run, its_basis = current.get(wire, (-1, NO_BASIS))
            if basis == its_basis != NO_BASIS:
                self.members[run].append(index)
                return run
            new = len(self.members)
            if run < 0:
                self.opening.append(new)
            else:
                self.following[run] = new
            self.members.append([index])
            self.following.append(-1)
            current[wire] = new, basis
            return new

        for index, (code, a, b, condition) in enumerate(gates):
            self.first.append(join(index, a, FIRST_WIRE_BASIS[code]))
            two_wires = code == CX or code == CZ
            self.second.append(
                join(index, b, X_BASIS if code == CX else Z_BASIS) if two_wires else -1
            )
            if code == MEASURE:
                measured[b] = index
            if condition in measured:
                self.dependants.setdefault(measured[condition], []).append(index)

    def tails(self) -> list[int]:
        """For each gate, a lower bound on the layers from it to the end."""
        tail = [0] * len(self.first)
        run_tail = [0] * (len(self.members) + 1)
        following, members = [*self.following, -1], self.members
        for index in reversed(range(len(tail))):
            first, second = self.first[index], self.second[index]
            longest = max(run_tail[following[first]], run_tail[following[second]])
            if index in self.dependants:
                longest = max(longest, *(tail[gate] for gate in self.dependants[index]))
            tail[index] = longest + 1
            for run in (first, second):
                if run >= 0 and members[run][0] == index:
                    if len(members[run]) == 1:
                        run_tail[run] = longest + 1
                    else:
                        ranked = sorted([tail[gate] for gate in members[run]], reverse=True)
                        run_tail[run] = max([length + i for i, length in enumerate(ranked)])
        return tail


def schedule(gates: list[Gate]) -> list[Gate]:
    runs = _Runs(gates)
    tail = runs.tails()
    first, second, members = runs.first, runs.second, runs.members
    waits = [1 if run < 0 else 2 for run in second]
    for dependants in runs.dependants.values():
        for index in dependants:
            waits[index] += 1
    left = [len(gates_in_run) for gates_in_run in members]
    # How long a run's wire still has to go, lowered as its gates are placed.
    urgency = [0] * len(members)
    available: dict[int, list[int]] = {}
    busy_at = [-1] * (len(members) + 1)

    def release(index: int) -> None:
        waits[index] -= 1
        if not waits[index]:
            available.setdefault(first[index], []).append(index)
            if second[index] >= 0:
                available.setdefault(second[index], []).append(index)

    def open_run(run: int) -> None:
        urgency[run] = min([tail[index] for index in members[run]]) - 1
        for index in members[run]:
            release(index)

    for run in runs.opening:
        open_run(run)
    order: list[int] = []
    layer = 0
    while available:
        layer += 1
        start = len(order)
        need = {
            run: max(urgency[run] + left[run], tail[waiting[0]])
            for run, waiting in available.items()
        }
        for run in sorted(need, key=need.__getitem__, reverse=True):
            if busy_at[run] == layer:
                continue
            choice, partner, best, compared = -1, -1, -1, 0
            for index in available[run]:
                other = second[index] if first[index] == run else first[index]
                if other < 0 or busy_at[other] != layer:
                    score = 2 * tail[index] + (need[other] if other >= 0 else 0)
                    if score > best:
                        choice, partner, best = index, other, score
                    compared += 1
                    if compared == _PARTNERS_COMPARED:
                        break
            if choice >= 0:
                busy_at[run] = busy_at[partner] = layer
                order.append(choice)
        for index in order[start:]:
            for run in (first[index], second[index]):
                if run >= 0:
                    available[run].remove(index)
                    if not available[run]:
                        del available[run]
                    left[run] -= 1
                    if not left[run] and runs.following[run] >= 0:
                        open_run(runs.following[run])
            for dependant in runs.dependants.get(index, ()):
                release(dependant)
    return [gates[index] for index in order]
