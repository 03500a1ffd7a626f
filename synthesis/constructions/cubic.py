"""Tables of low degree, which need no ancilla: the bilinear form with nothing stored.

Between H on the data, an affine table is a phase of degree two, made of CZs, and a quadratic table
one of degree three. That splits into pivot·(quadratic form), and a change of basis turns each
quadratic form into as few disjoint products as its rank allows.
"""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import combinations

from ...model.bits import pick, set_bits
from ...model.functions import Table
from ...model.options import Options
from ...model.steps import ToffoliFanIn
from ..builder import Builder, Ports
from ..candidates import Candidate, Estimate
from ..normal_form import normal_form, union, up_to_degree
from .forms import Schedule, single_selector, write_form


def candidates(table: Table, options: Options) -> Iterator[Candidate]:
    bits, form = table.address_bits, normal_form(table.columns, table.address_bits)
    degree = 2 + options.phase - options.controlled
    if union(form) & ~up_to_degree(degree, bits):
        return
    # A term is a mask over the address, the data and the control, in that order.
    outputs = 0 if options.phase else table.data_bits
    control = options.controlled << bits + outputs
    terms = [
        mask | control | (1 << bits + k if outputs else 0)
        for k, column in enumerate(form)
        for mask in set_bits(column)
    ]
    cubic = sum(term.bit_count() == 3 for term in terms)
    estimate = Estimate(len(terms) / 8, 0, 0)
    for first_pivot in (bits, 0)[: 1 + (cubic > 1 and outputs > 1)]:
        for with_scratch in (False, True)[: 1 + bool(cubic and options.ancilla)]:
            build = partial(_build, terms, first_pivot, with_scratch)
            yield Candidate(
                "bilinear", estimate, build, family=f"cubic {first_pivot} {with_scratch}"
            )


def _build(
    terms: list[int], first_pivot: int, with_scratch: bool, builder: Builder, ports: Ports
) -> None:
    wires = (*ports.address, *ports.data, *ports.control)
    if all(term.bit_count() < 3 for term in terms) and ports.data:
        _affine(terms, builder, ports)
        return
    lower = dict.fromkeys(term for term in terms if term.bit_count() < 3)
    cubic = [term for term in terms if term.bit_count() == 3]
    with builder.in_hadamard_basis(ports.data):
        while cubic:
            count = Counter(i for term in cubic for i in set_bits(term))
            pivot = max(count, key=lambda i: (i >= first_pivot, count[i]))
            pairs = [term ^ 1 << pivot for term in cubic if term >> pivot & 1]
            cubic = [term for term in cubic if not term >> pivot & 1]
            linear = _pivot_times_quadratic(builder, wires, pivot, pairs, with_scratch)
            for term in (1 << pivot | 1 << i for i in set_bits(linear)):
                if lower.pop(term, True):
                    lower[term] = None
        for term in lower:
            operands = pick(wires, term)
            if len(operands) == 2:
                builder.add(ToffoliFanIn(operands[:1], operands[1:], ()))
            else:
                builder.fan_in(operands, ())


def _affine(terms: list[int], builder: Builder, ports: Ports) -> None:
    wires = (*ports.address, *ports.data, *ports.control)
    targets: dict[int, list[int]] = {}
    for term in terms:
        data = term >> len(ports.address) & (1 << len(ports.data)) - 1
        source = term ^ data << len(ports.address)
        targets.setdefault(source, []).append(ports.data[data.bit_length() - 1])
    builder.flip(targets.pop(0, []))
    if len(ports.data) == 1:
        builder.fan_in([wires[source.bit_length() - 1] for source in targets], ports.data)
        return
    for source, its_targets in targets.items():
        builder.fan_out(wires[source.bit_length() - 1], its_targets)


def _pivot_times_quadratic(
    builder: Builder, wires: tuple[int, ...], pivot: int, pairs: list[int], with_scratch: bool
) -> int:
    """The phase pivot·Σ pairs, but for pivot·(the returned XOR of wires)."""
    neighbours: dict[int, int] = {}

    def toggle_edge(i: int, j: int) -> None:
        neighbours[i] = neighbours.get(i, 0) ^ 1 << j
        neighbours[j] = neighbours.get(j, 0) ^ 1 << i

    for pair in pairs:
        toggle_edge(*set_bits(pair))
    linear = 0
    left: list[int] = []
    right: list[int] = []
    with builder.holding():
        with builder.computing():
            while live := [i for i, adjacent in neighbours.items() if adjacent]:
                i = min(live, key=lambda i: neighbours[i].bit_count())
                j = min(set_bits(neighbours[i]), key=lambda j: neighbours[j].bit_count())
                # x_i·x_j + x_i·A + x_j·B = (x_i + B)(x_j + A) + A·B
                of_i, of_j = neighbours[i] ^ 1 << j, neighbours[j] ^ 1 << i
                for vertex in (i, j):
                    for other in set_bits(neighbours[vertex]):
                        toggle_edge(vertex, other)
                for u, v in combinations(set_bits(of_i | of_j), 2):
                    if (of_i >> u & of_j >> v ^ of_i >> v & of_j >> u) & 1:
                        toggle_edge(u, v)
                linear ^= of_i & of_j
                builder.fan_in(pick(wires, of_j), (wires[i],))
                builder.fan_in(pick(wires, of_i), (wires[j],))
                left.append(wires[i])
                right.append(wires[j])
        if with_scratch and (len(left) > 1 or builder.measure):
            rows = [0, *(2 << i for i in range(len(left)))]
            write_form(
                builder, single_selector((wires[pivot],)), left, right, rows, Schedule("rows")
            )
        else:
            for pair in zip(left, right, strict=True):
                builder.toffoli_tree((*pair, wires[pivot]), ())
    return linear
