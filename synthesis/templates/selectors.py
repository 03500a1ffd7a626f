"""The walk that brings one selector after another onto a wire, with one wire for each level."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from ...model.bits import set_bits
from ...model.gates import X
from ...model.steps import Bilinear, Erase, PairedBilinear
from .ands import MovingProduct
from .sink import Sink

Selected = Bilinear | PairedBilinear | Erase
_Path = tuple[tuple[int, bool], ...]


def _paths(step: Selected) -> list[tuple[_Path, int]]:
    """Each selector's literals, last select wire first, with its index; in the walk's order."""
    negated = step.negated or [0] * len(step.selectors)
    paths = [
        tuple((i, bool(flipped >> i & 1)) for i in reversed(list(set_bits(mask))))
        for mask, flipped in zip(step.selectors, negated, strict=True)
    ]
    return sorted((path, index) for index, path in enumerate(paths))


def visiting_order(step: Selected) -> list[int]:
    return [index for _, index in _paths(step)]


def walk_selectors(sink: Sink, step: Selected, measure: bool) -> Iterator[tuple[int, int | None]]:
    """Yield each selector's index while the wire beside it holds it. None stands for 1."""

    def below(
        parent: int | None, paths: Sequence[tuple[_Path, int]], level: int
    ) -> Iterator[tuple[int, int | None]]:
        yield from ((index, parent) for path, index in paths if len(path) == level)
        longer = [entry for entry in paths if len(entry[0]) > level]
        child = MovingProduct(sink, parent) if longer and parent is not None else None
        for (position, negated), group in groupby(longer, lambda entry: entry[0][level]):
            wire = step.select[position]
            if child is None:
                flipped = [wire] if negated else []
                sink.apply(X, *flipped)
                yield from below(wire, list(group), level + 1)
                sink.apply(X, *flipped)
            else:
                child.move([wire], negated)
                yield from below(child.wire, list(group), level + 1)
        if child is not None:
            child.close(measure)

    return below(step.root[0] if step.root else None, _paths(step), 0)
