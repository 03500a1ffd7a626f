"""`bilinear`: a table as the phase Σ M[w, i, j]·selector_w·left_i·right_j, between H on the data.

The right wires are the monomials of the low address bits, the left wires the data times the
monomials of the middle bits, and the selectors walk the high bits. With R right wires that takes
R + bN/R ANDs for b output bits and N addresses, or R + bN/2R if rows are paired.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from math import log2, sqrt

import numpy as np

from ...model.bits import BitArray, ones, pick
from ...model.functions import Table
from ...model.options import Options
from ..builder import Builder, Ports, monomial_closure
from ..candidates import FREE, Candidate, Estimate, stored_ands
from ..expansions import Expansion, expansions
from .forms import (
    FormSize,
    Schedule,
    Selectors,
    form_estimate,
    packed_rows,
    schedules,
    write_erase,
    write_form,
    write_pair_products,
)


@dataclass(frozen=True)
class Layout:
    expansion: Expansion
    right_bits: int
    data_role: str
    """Where the data wires go: "left", "right", or (if there is at most one) "root"."""
    schedule: Schedule
    passes: int = 1
    """The data wires are served in so many groups, one after another."""

    @property
    def middle_bits(self) -> int:
        return self.expansion.low_bits - self.right_bits


def candidates(table: Table, options: Options) -> Iterator[Candidate]:
    found = expansions(table.columns, table.address_bits)
    for expansion in found:
        if not len(expansion.present):
            continue
        if options.unload and options.measure:
            yield from _erasing_candidates(expansion, options)
        for right_bits in range(expansion.low_bits + 1):
            for role in _data_roles(table, options):
                yield from _Sizing(table, options, expansion, right_bits, role).candidates()


def _data_roles(table: Table, options: Options) -> list[str]:
    if options.phase:
        return ["root"]
    return ["left", "right"] + ["root"] * (table.data_bits == 1)


def _stored_monomials(used: BitArray) -> int:
    """How many ANDs give the monomials whose place in the array is set."""
    bits = len(used).bit_length() - 1
    if np.count_nonzero(used) > min(2048, 0.9 * len(used)):
        return len(used) - bits - 1
    return len(monomial_closure(np.flatnonzero(used).tolist(), bits))


def _product_layers(bits: float) -> float:
    """The depth of a tree of monomials, in ANDs: each level waits on its most read wire."""
    return 0 if bits <= 1 else _product_layers(bits / 2) + 0.5 + 0.13 * 2 ** (bits / 2)


class _Sizing:
    """Counts what a split of the address needs, without building it."""

    def __init__(
        self, table: Table, options: Options, expansion: Expansion, right_bits: int, role: str
    ) -> None:
        self._table, self._options, self._expansion = table, options, expansion
        self._right_bits, self._role = right_bits, role
        self._middle_bits = expansion.low_bits - right_bits
        self._has_root = options.controlled or (role == "root" and not options.phase)
        self._has_selectors = self._has_root or expansion.longest_cube > 0

    def candidates(self) -> Iterator[Candidate]:
        budget, coefficients = self._options.ancilla or 0, self._expansion.coefficients
        # Bounds that save looking at splits which are far from the best.
        widest = min(budget + 2 * self._expansion.low_bits + 1, 64 * sqrt(coefficients.weight))
        density = coefficients.weight / coefficients.matrix.size
        if 2 ** max(self._right_bits, self._middle_bits) * min(1, 2 * density) > widest:
            return
        if max(self._right_bits, self._middle_bits) > 14:
            return
        outputs = self._table.data_bits
        used = coefficients.folded(self._expansion.low_bits)
        used = used.reshape(outputs, 1 << self._middle_bits, 1 << self._right_bits)
        yield from self._with(used, paired=False)
        if self._options.objective == "t-count" and self._role != "right":
            can_cancel = self._middle_bits or (outputs > 1 and not self._expansion.tree)
            if self._has_selectors and can_cancel:
                yield from self._with(np.ones_like(used), paired=True)

    def _with(self, used: BitArray, paired: bool) -> Iterator[Candidate]:
        options, expansion, role = self._options, self._expansion, self._role
        right_used, left_used = used.max(axis=1), used.max(axis=2)
        outputs = len(used)
        shared = _stored_monomials(right_used.max(axis=0))
        if role == "left" and outputs == 1:
            shared += _stored_monomials(np.concatenate([0 * left_used[0], left_used[0]]))
        else:
            shared += _stored_monomials(left_used.max(axis=0))
        shared += role == "root" and options.controlled and not options.phase
        left = int(left_used.sum() if role == "left" else left_used.max(axis=0)[1:].sum())
        right = int(right_used.sum() if role == "right" else right_used.max(axis=0)[1:].sum())
        carried = {"left": left_used, "right": right_used}.get(role)
        products = 0 if carried is None else int(carried[:, 1:].sum())
        products *= role == "right" or outputs > 1
        longest = expansion.longest_cube
        if paired and not self._middle_bits:
            longest = len(expansion.order) - expansion.low_bits
        walk = max(0, longest + self._has_root - 1)
        room = (options.ancilla or 0) - shared - walk
        if room < 0:
            return
        offered = [Schedule("paired")] if paired else schedules(options.objective, right, left)
        for schedule in offered:
            batched = schedule.name == "batched"
            for passes in self._passes(room, products, left, batched):
                if paired and passes > 1:
                    continue
                estimate = self._estimate(schedule, shared, products, left, right, passes)
                layout = Layout(expansion, self._right_bits, role, schedule, passes)
                family = f"{schedule.name} {self._role} {passes > 1} {bool(expansion.tree)}"
                yield Candidate("bilinear", estimate, partial(build, layout), family=family)

    def _passes(self, room: int, products: int, left: int, batched: bool) -> list[int]:
        """The fewest groups of data wires whose products and row wires fit."""
        outputs = self._table.data_bits
        rows = self._has_selectors * (left if batched else left > 0)
        if products + rows <= room:
            return [1]
        divisible = products + (rows if batched and self._role == "left" else 0)
        spare = room - (products + rows - divisible)
        group = spare * outputs // divisible if divisible and outputs > 1 else 0
        return [-(-outputs // group)] if group > 0 else []

    def _estimate(
        self, schedule: Schedule, shared: int, products: int, left: int, right: int, passes: int
    ) -> Estimate:
        expansion, role, measure = self._expansion, self._role, self._options.measure
        outputs = self._table.data_bits
        occupied = expansion.coefficients.merged(self._right_bits)
        if role == "right":
            occupied = occupied.max(axis=0, keepdims=True)
        occupied = occupied.reshape(len(occupied), -1, 1 << self._middle_bits)
        rows = int(np.count_nonzero(occupied))
        direct = not self._has_root and expansion.cubes([int(expansion.present[0])]) == [(0, 0)]
        with_products = occupied[:, expansion.present[0] + 1 :] if direct else occupied
        product_rows = int(np.count_nonzero(with_products[:, :, role != "left" :]))
        deep, single = expansion.walk_nodes
        repeats = passes if role == "right" else 1
        size = FormSize(
            selectors=len(expansion.present) - direct,
            walk_nodes=deep + single * self._has_root,
            left=-(-left // passes) if role == "left" else left,
            right=-(-right // passes) if role == "right" else right,
            product_rows=product_rows * repeats / passes,
            rows=rows * repeats / passes,
            entries=expansion.coefficients.weight / passes,
        )
        if schedule.name == "batched":
            size = size._replace(rows=len(expansion.present) * (size.left + 1))
        total = FREE.plus(form_estimate(size, schedule, measure), passes)
        if schedule.name == "paired" and not self._middle_bits:
            total = total.plus(Estimate(9, 9, 4), outputs // 2 + expansion.longest_cube * 1.5)
        layers = {"left": self._middle_bits, "right": self._right_bits}
        spread = _product_layers(self._middle_bits + (role == "left" and outputs == 1))
        spread = max(spread, _product_layers(self._right_bits))
        total = total.plus(stored_ands(shared, measure, spread))
        if products:
            readers = max(outputs / passes, 2 ** layers[role])
            total = total.plus(stored_ands(products, measure, passes * (0.6 + 0.1 * readers)))
            if not measure:
                total = total.plus(Estimate(-4, 0, -2), products * (1 - 1 / passes))
        frame = 2 * outputs * (not self._options.phase) * bool(self._has_selectors or products)
        return total.plus(Estimate(frame + 2 * expansion.flipped.bit_count(), 0, 0))


def _tensor(expansion: Expansion, indices: Sequence[int], right_bits: int) -> BitArray:
    """Coefficients by selector, data bit, middle monomial and right monomial."""
    matrix = expansion.coefficients.matrix
    shape = (len(matrix), -1, 1 << expansion.low_bits - right_bits, 1 << right_bits)
    return matrix.reshape(shape)[:, indices].transpose(1, 0, 2, 3)


def build(layout: Layout, builder: Builder, ports: Ports) -> None:
    expansion, role = layout.expansion, layout.data_role
    address = tuple(ports.address[i] for i in expansion.order)
    low, middle = address[: layout.right_bits], address[layout.right_bits : expansion.low_bits]
    high = address[expansion.low_bits :]
    paired = layout.schedule.name == "paired"
    indices: list[int] = expansion.present.tolist()
    # These two forms end on the sum of all selectors, which is simple only if none is left out.
    wants_all = (paired and not middle) or layout.schedule.name == "batched"
    if wants_all and not expansion.tree and (paired or expansion.longest_cube == len(high)):
        indices = (
            list(range(1 << len(high))) if paired or 2 * len(indices) > 1 << len(high) else indices
        )
    tensor = _tensor(expansion, indices, layout.right_bits)
    used = np.ones_like(tensor[0]) if paired else tensor.max(axis=0)
    with builder.holding():
        with builder.computing():
            builder.flip(pick(ports.address, expansion.flipped))
        right = builder.monomials(low, _positions(used.max(axis=(0, 1))))
        lone_left = role == "left" and len(ports.data) == 1
        left = {} if lone_left else builder.monomials(middle, _positions(used.max(axis=(0, 2))))
        with builder.in_hadamard_basis(ports.data):
            root = ports.control
            if role == "root" and ports.data:
                root = builder.products(ports.data, root) if root else ports.data
            selectors = Selectors(root, high, expansion.cubes(indices))
            for group in np.array_split(np.arange(len(used)), layout.passes):
                data = tuple(ports.data[k] for k in group) if role != "root" else ()
                with builder.holding():
                    sides = _Sides(builder, role, data, middle, left, right, used[group])
                    _write(builder, layout, selectors, sides, tensor[:, group])


def _positions(flags: BitArray) -> list[int]:
    return np.flatnonzero(flags).tolist()


class _Sides:
    """The left and right wires for a group of data bits, and the (data bit, monomial) of each."""

    def __init__(
        self,
        builder: Builder,
        role: str,
        data: tuple[int, ...],
        middle: tuple[int, ...],
        left: dict[int, int],
        right: dict[int, int],
        used: BitArray,
    ) -> None:
        def plain(monomials: dict[int, int], flags: BitArray) -> dict[tuple[int, int], int]:
            return {(0, m): monomials[m] for m in _positions(flags.max(axis=0)) if m}

        def carried(monomials: dict[int, int], flags: BitArray) -> dict[tuple[int, int], int]:
            terms: list[tuple[int, int]] = [(k, m) for k, m in np.argwhere(flags).tolist()]
            if role == "left" and middle and not left:
                top = 1 << len(middle)
                wires = builder.monomials((*middle, *data), [top | m for _, m in terms])
                return {(k, m): wires[top | m] for k, m in terms}
            stored = [(k, m) for k, m in terms if m]
            made = builder.products([data[k] for k, _ in stored], [monomials[m] for _, m in stored])
            wires = dict(zip(stored, made, strict=True))
            return {(k, m): wires[k, m] if m else data[k] for k, m in terms}

        self.left = (carried if role == "left" else plain)(left, used.max(axis=2))
        self.right = (carried if role == "right" else plain)(right, used.max(axis=1))


def _write(
    builder: Builder, layout: Layout, selectors: Selectors, sides: _Sides, tensor: BitArray
) -> None:
    matrix = _matrix(layout.data_role, sides, tensor)
    left, right = list(sides.left.values()), list(sides.right.values())
    if layout.schedule.name != "paired":
        write_form(builder, selectors, left, right, packed_rows(matrix), layout.schedule)
        return
    direct = not selectors.root and selectors.cubes[0] == (0, 0)
    if direct:
        first = selectors._replace(cubes=selectors.cubes[:1])
        write_form(builder, first, left, right, packed_rows(matrix[:1]), Schedule("rows"))
    rest, matrix = selectors._replace(cubes=selectors.cubes[direct:]), matrix[int(direct) :]
    _compensate_pairs(matrix, list(sides.left) if layout.middle_bits else [])
    write_form(builder, rest, left, right, packed_rows(matrix), layout.schedule)
    if not layout.middle_bits:
        # All monomials of the high bits add up to the AND of their negations.
        every = ones(len(selectors.select))
        write_pair_products(
            builder, rest._replace(cubes=[(0, 0)] * direct + [(every, every)]), left
        )


def _matrix(role: str, sides: _Sides, tensor: BitArray) -> BitArray:
    """By selector, row and column, where row 0 and column 0 stand for the constant 1."""
    left = np.array([(0, 0), *sides.left], np.intp)
    right = np.array([(0, 0), *sides.right], np.intp)
    matrix = tensor[:, left[:, :1] + right[:, 0], left[:, 1:], right[:, 1]]
    if role == "left":
        matrix[:, 0] = 0
    elif role == "right":
        matrix[:, :, 0] = 0
    return matrix


def _compensate_pairs(matrix: BitArray, left: list[tuple[int, int]]) -> None:
    """Add, in place, the terms left_i·left_j (if they are left wires) and ρ_i·ρ_j of each pair."""
    row = {term: 1 + i for i, term in enumerate(left)}
    for (data, first), (_, second) in zip(left[::2], left[1::2], strict=False):
        matrix[:, row[data, first | second], 0] ^= 1
    pairs = (matrix.shape[1] - 1) // 2
    values = _moebius(matrix[:, 1 : 1 + 2 * pairs])
    matrix[:, 0] ^= _moebius(np.bitwise_xor.reduce(values[:, ::2] & values[:, 1::2], axis=1))


def _moebius(array: BitArray) -> BitArray:
    """Along the last axis."""
    result = np.array(array, order="C")
    for bit in range(int(log2(array.shape[-1]))):
        halves = result.reshape(-1, 2, 1 << bit)
        halves[:, 1] ^= halves[:, 0]
    return result


def _erasing_candidates(expansion: Expansion, options: Options) -> Iterator[Candidate]:
    """About 2√N ANDs, whatever the width of the data."""
    if expansion.low_bits > 14:
        return
    stored = _stored_monomials(expansion.coefficients.folded(expansion.low_bits).max(axis=0))
    walk = max(0, expansion.longest_cube + options.controlled - 1)
    if stored + walk <= (options.ancilla or 0):
        deep, single = expansion.walk_nodes
        entries = expansion.coefficients.weight
        estimate = stored_ands(stored, True, _product_layers(expansion.low_bits))
        estimate = estimate.plus(Estimate(12, 9, 4), deep + single * options.controlled)
        spread = max(1, min(len(expansion.present), 1 << expansion.low_bits, 4))
        estimate = estimate.plus(Estimate(entries, entries / spread, 0))
        yield Candidate("bilinear", estimate, partial(_erase, expansion), family="erase")


def _erase(expansion: Expansion, builder: Builder, ports: Ports) -> None:
    address = tuple(ports.address[i] for i in expansion.order)
    indices: list[int] = expansion.present.tolist()
    tensor = _tensor(expansion, indices, expansion.low_bits)[:, :, 0]
    masks = [mask for mask in _positions(tensor.max(axis=(0, 1))) if mask]
    selectors = Selectors(ports.control, address[expansion.low_bits :], expansion.cubes(indices))
    with builder.holding():
        with builder.computing():
            builder.flip(pick(ports.address, expansion.flipped))
        monomials = builder.monomials(address[: expansion.low_bits], masks)
        right = [monomials[mask] for mask in masks]
        write_erase(builder, selectors, ports.data, right, packed_rows(tensor[:, :, [0, *masks]]))
