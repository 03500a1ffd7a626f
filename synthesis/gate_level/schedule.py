"""Reorders commuting gates for depth, by list scheduling.

On each wire the gates fall into runs that commute there. A gate may go once the runs before it are
done on its wires. Layer by layer, the wires with the longest way to go choose first; for a block
of CZs that is an edge colouring.
"""

from ...model.gates import CX, MEASURE, TWO_WIRE, Gate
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
            two_wires = code in TWO_WIRE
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


class _Scheduler:
    def __init__(self, runs: _Runs) -> None:
        self._runs = runs
        self._tail = runs.tails()
        self._waits = [1 if run < 0 else 2 for run in runs.second]
        for dependants in runs.dependants.values():
            for index in dependants:
                self._waits[index] += 1
        self._left = [len(members) for members in runs.members]
        self._after = [0] * len(runs.members)
        """The layers that a run's wire still needs once the run is done."""
        self.available: dict[int, list[int]] = {}
        """For each open run, the gates that wait for nothing."""
        for run in runs.opening:
            self._open(run)

    def next_layer(self) -> list[int]:
        tail, first, second = self._tail, self._runs.first, self._runs.second
        need = {
            run: max(self._after[run] + self._left[run], tail[waiting[0]])
            for run, waiting in self.available.items()
        }
        taken: dict[int, int] = {}
        for run in sorted(need, key=need.__getitem__, reverse=True):
            if run in taken:
                continue
            choice = self._best_free_gate(run, taken, need)
            if choice < 0:
                choice = self._displace(run, taken, need)
            if choice >= 0:
                taken[first[choice]] = choice
                if second[choice] >= 0:
                    taken[second[choice]] = choice
        layer = list(dict.fromkeys(taken.values()))
        for index in layer:
            self._finish(index)
        return layer

    def _best_free_gate(self, run: int, taken: dict[int, int], need: dict[int, int]) -> int:
        tail, first, second = self._tail, self._runs.first, self._runs.second
        choice, best, compared = -1, -1, 0
        for index in self.available[run]:
            other = second[index] if first[index] == run else first[index]
            if other not in taken:
                score = 2 * tail[index] + need.get(other, 0)
                if score > best:
                    choice, best = index, score
                compared += 1
                if compared == _PARTNERS_COMPARED:
                    break
        return choice

    def _displace(self, run: int, taken: dict[int, int], need: dict[int, int]) -> int:
        """Take the partner of a wire that has another gate as urgent: an augmenting path."""
        tail, first, second = self._tail, self._runs.first, self._runs.second
        for index in self.available[run][:_PARTNERS_COMPARED]:
            partner = first[index] + second[index] - run
            held = taken[partner]
            rival = first[held] + second[held] - partner
            if rival < 0 or len(self.available[rival]) < 2:
                continue
            taken[run] = index
            instead = self._best_free_gate(rival, taken, need)
            del taken[run]
            if instead >= 0 and second[instead] >= 0 and tail[instead] + 1 >= tail[held]:
                taken[first[instead]] = taken[second[instead]] = instead
                return index
        return -1

    def _finish(self, index: int) -> None:
        runs = self._runs
        for run in (runs.first[index], runs.second[index]):
            if run >= 0:
                self.available[run].remove(index)
                if not self.available[run]:
                    del self.available[run]
                self._left[run] -= 1
                if not self._left[run] and runs.following[run] >= 0:
                    self._open(runs.following[run])
        for dependant in runs.dependants.get(index, ()):
            self._release(dependant)

    def _open(self, run: int) -> None:
        members = self._runs.members[run]
        self._after[run] = min([self._tail[index] for index in members]) - 1
        for index in members:
            self._release(index)

    def _release(self, index: int) -> None:
        self._waits[index] -= 1
        if not self._waits[index]:
            self.available.setdefault(self._runs.first[index], []).append(index)
            if (second := self._runs.second[index]) >= 0:
                self.available.setdefault(second, []).append(index)


def schedule(gates: list[Gate]) -> list[Gate]:
    scheduler = _Scheduler(_Runs(gates))
    order: list[int] = []
    while scheduler.available:
        order += scheduler.next_layer()
    return [gates[index] for index in order]
