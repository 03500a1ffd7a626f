"""Searches for a walk of in-place Toffolis whose products span every function on given points.

After each Toffoli one wire holds a new function. Its products with the W wires are about W - 2 new
dimensions, so D points need about D/(W - 2) stages. All arithmetic is bit-sliced over the points.
"""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from ..model.bits import ones, set_bits
from .builder import DoesNotFit
from .gf2 import Basis

_TRIALS = 6
_MOST_FAILURES = 400


class Toffoli(NamedTuple):
    first: int
    second: int
    target: int


class Stage(NamedTuple):
    """After the gate, if any, the selector is multiplied with 1 and with each other wire."""

    gate: Toffoli | None
    selector: int | None
    """None stands for 1."""
    values: tuple[int, ...]
    """What the wires hold at that time."""


@dataclass(frozen=True, eq=False)
class Walk:
    """Wires are numbered: the address, the stored products, then the two carriers if any."""

    stored: list[tuple[int, int]]
    stages: list[Stage]
    features: list[tuple[int, int]]
    """For each vector of the basis, its stage (-1 for the last point alone) and its row bit."""
    basis: Basis

    def solve(self, column: int) -> dict[int, int]:
        """For each stage the row that it needs, bit 0 standing for 1 and bit j + 1 for wire j."""
        combination = self.basis.express(column)
        assert combination is not None
        rows: dict[int, int] = {}
        for index in set_bits(combination):
            stage, bit = self.features[index]
            rows[stage] = rows.get(stage, 0) | 1 << bit
        return rows


@lru_cache(maxsize=6)
def find_walk(address: tuple[int, ...], points: int, stored: int, carried: bool, seed: int) -> Walk:
    """`address` has the value of each address wire at each point.

    If `carried`, the wires stay as they are and the Toffolis act on two carriers, which begin as 1
    and 0 and are all multiplied by the one data wire. That makes the rows free.
    """
    return _Search(address, points, stored, random.Random(seed)).run(carried)


class _Search:
    def __init__(
        self, address: Sequence[int], points: int, stored: int, rng: random.Random
    ) -> None:
        self._points, self._rng = points, rng
        self._values = list(address)
        self._is_complete = points == 1 << len(address)
        self._walk = Walk([], [], [], Basis(points))
        self._store(stored)
        self._width = len(self._values)

    def _store(self, wanted: int) -> None:
        """Products that are neither rare nor a sum of the wires so far."""
        span = Basis(self._points, [ones(self._points), *self._values])
        inputs = len(self._values)
        for attempt in range(60 * wanted):
            if len(self._walk.stored) == wanted or inputs < 2:
                return
            reach = inputs if attempt % 4 == 0 else len(self._values)
            first, second = self._rng.sample(range(reach), 2)
            product = self._values[first] & self._values[second]
            common = product.bit_count() * (6 + attempt // (4 * wanted) * 4) >= self._points
            if common and span.add(product):
                self._walk.stored.append((first, second))
                self._values.append(product)

    def run(self, carried: bool) -> Walk:
        walk, width = self._walk, self._width
        if self._is_complete and not walk.stored and not carried:
            # Toffolis permute the addresses evenly, so no product of two wires has odd weight.
            walk.basis.add(1 << self._points - 1)
            walk.features.append((-1, 0))
        if carried:
            self._values += [ones(self._points), 0]
        self._commit(*self._try(None, width if carried else None))
        unused = [] if carried else list(range(width))
        failures = 0
        for turn in count():
            if walk.basis.rank == self._points:
                return walk
            if failures > _MOST_FAILURES or width < 3:
                raise DoesNotFit
            if not self._select_unused(unused):
                gates = self._carrier_gates(turn, failures) if carried else self._gates()
                failures = 0 if self._advance(gates) else failures + 1
        raise AssertionError

    def _enough(self, share: float) -> float:
        return min(share * (self._width - 2), self._points - self._walk.basis.rank)

    def _select_unused(self, unused: list[int]) -> bool:
        """A wire as it stands needs no gate, and so may bring a little less."""
        while unused:
            stage, reduced = self._try(None, unused.pop(0))
            if self._walk.basis.gain(reduced) >= self._enough(0.72):
                self._commit(stage, reduced)
                return True
        return False

    def _gates(self) -> Iterator[Toffoli]:
        recent = [stage.gate.target for stage in self._walk.stages[-self._width :] if stage.gate]
        age = {wire: position for position, wire in enumerate(recent)}
        oldest = sorted(range(self._width), key=lambda wire: (age.get(wire, -1), -wire))
        for trial in count():
            target = oldest[trial % 2]
            others = [wire for wire in oldest if wire != target]
            newer = others[-max(2, len(others) // (2 if trial < 2 else 1)) :]
            yield Toffoli(*self._rng.sample(newer, 2), target)

    def _carrier_gates(self, turn: int, failures: int) -> Iterator[Toffoli]:
        source, target = (self._width + (turn + i) % 2 for i in range(2))
        recent = [
            stage.gate.second for stage in self._walk.stages[-self._width // 2 :] if stage.gate
        ]
        while True:
            wires = [wire for wire in range(self._width) if failures or wire not in recent]
            # Address bits are set half the time and products less, so they stir more.
            wire = max(self._rng.choices(wires, k=2), key=lambda w: self._values[w].bit_count())
            yield Toffoli(source, wire, target)

    def _advance(self, gates: Iterator[Toffoli]) -> bool:
        best: tuple[int, Stage, list[int]] | None = None
        trials = _TRIALS if self._points <= 1024 else 2
        for _, gate in zip(range(trials), gates, strict=False):
            stage, reduced = self._try(gate, gate.target)
            gain = self._walk.basis.gain(reduced)
            if best is None or gain > best[0]:
                best = gain, stage, reduced
            if gain >= self._enough(1):
                break
        assert best is not None
        self._commit(*best[1:])
        return best[0] > 0

    def _try(self, gate: Toffoli | None, selector: int | None) -> tuple[Stage, list[int]]:
        values = list(self._values)
        if gate:
            values[gate.target] ^= values[gate.first] & values[gate.second]
        factor = ones(self._points) if selector is None else values[selector]
        products = [factor] + [
            0 if wire == selector else factor & values[wire] for wire in range(self._width)
        ]
        return Stage(gate, selector, tuple(values)), list(map(self._walk.basis.reduce, products))

    def _commit(self, stage: Stage, reduced: list[int]) -> None:
        walk = self._walk
        for bit, row in enumerate(reduced):
            if walk.basis.add_reduced(row):
                walk.features.append((len(walk.stages), bit))
        walk.stages.append(stage)
        self._values = list(stage.values)
