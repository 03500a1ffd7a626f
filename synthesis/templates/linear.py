"""Linear maps into scratch: hashes and Lupanov's table."""

from collections.abc import Sequence

from ...model.bits import pick, set_bits
from ...model.steps import Hash, LupanovTable
from .fans import doubling, fan_depth, fan_in
from .sink import Sink


def lupanov_table(sink: Sink, step: LupanovTable) -> None:
    """Two CX for each entry, in depth linear in the number of inputs."""
    results = iter(step.result)
    entries: list[int] = []
    copies: list[tuple[int, int]] = []
    for source in step.inputs:
        added = [next(results) for _ in entries]
        sink.cxs(doubling([source, *added]))
        copies += zip(entries, added, strict=True)
        entries += [source, *added]
    sink.cxs(copies)


def linear_hash(sink: Sink, step: Hash) -> None:
    """The shallowest of three forms, or the one with the fewest gates if serial."""
    if step.serial:
        _from_nearest_rows(sink, step)
        return
    rows = [pick(step.inputs, row) for row in step.rows]
    weight = max(map(len, rows), default=0)
    readers = max(
        (sum(row >> i & 1 for row in step.rows) for i in range(len(step.inputs))), default=0
    )
    batch = min(step.ancilla // max(weight, 1), len(rows))
    direct = max(weight, readers)
    in_place = len(rows) * fan_depth(weight)
    copied = direct
    if batch:
        copied = -(-len(rows) // batch) * (2 * min(batch, readers).bit_length() + fan_depth(weight))
    if direct <= min(in_place, copied):
        _directly(sink, rows, step.result)
    elif in_place <= copied:
        for row, target in zip(rows, step.result, strict=True):
            fan_in(sink, row, target)
    else:
        for start in range(0, len(rows), batch):
            _from_copies(sink, rows[start : start + batch], step.result[start : start + batch])


def _from_nearest_rows(sink: Sink, step: Hash) -> None:
    recent = 32
    for index, (row, target) in enumerate(zip(step.rows, step.result, strict=True)):
        earlier = range(max(0, index - recent), index)
        nearest = min(
            earlier, key=lambda i, row=row: (step.rows[i] ^ row).bit_count(), default=None
        )
        if nearest is not None and (step.rows[nearest] ^ row).bit_count() + 1 < row.bit_count():
            sink.cx(step.result[nearest], target)
            row ^= step.rows[nearest]
        sink.cxs((step.inputs[i], target) for i in set_bits(row))


def _directly(sink: Sink, rows: Sequence[Sequence[int]], targets: Sequence[int]) -> None:
    """One CX for each entry: the form for rows of low weight."""
    for turn in range(max(map(len, rows), default=0)):
        for index, (row, target) in enumerate(zip(rows, targets, strict=True)):
            if turn < len(row):
                sink.cx(row[(turn + index * len(row) // len(rows)) % len(row)], target)


def _from_copies(sink: Sink, rows: Sequence[Sequence[int]], targets: Sequence[int]) -> None:
    """Each row gets its own copy of the inputs that it reads, so all rows sum side by side."""
    private = [sink.new_wires(len(row)) for row in rows]
    copies: dict[int, list[int]] = {}
    for row, own in zip(rows, private, strict=True):
        for source, copy in zip(row, own, strict=True):
            copies.setdefault(source, [source]).append(copy)
    spread = [edge for wires in copies.values() for edge in doubling(wires)]
    sink.cxs(spread)
    for own, target in zip(private, targets, strict=True):
        fan_in(sink, own, target)
    sink.cxs(reversed(spread))
    sink.free(*(copy for own in private for copy in own))
