"""The strategy `logic`: the variants of a network are lowered in trial, to see what each costs."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial, reduce
from itertools import count
from typing import NamedTuple

from ...model.functions import Network
from ...model.options import Options
from ..builder import Builder, DoesNotFit, Ports
from ..candidates import Build, Candidate, Estimate
from .estimates import steps_estimate
from .graph import Graph
from .lowering import Lowering, Tactics
from .splitting import Splitting, to_graph
from .structure import controlled, part_of
from .tabulation import Group, Lookup, lookups, output_groups, write_lookups
from .variants import variants

_TACTICS = (Tactics(), Tactics(checkpoints=True), Tactics(checkpoints=True, luts=True))
_MOST_OFFERED = 4
_MOST_GROUPS = 64
_MOST_GROUP_INPUTS = 12


class _Trial(NamedTuple):
    estimate: Estimate | None
    was_cramped: bool


def candidates(network: Network, options: Options) -> Iterator[Candidate]:
    options = replace(options, strategy="logic", share_tables=True, unload=False)
    yield from _as_logic(network, options)
    if partly := _partly_as_tables(network, options):
        yield partly


@lru_cache(maxsize=256)
def _as_logic(network: Network, options: Options) -> list[Candidate]:
    found: list[Candidate] = []

    def rank(candidate: Candidate) -> tuple[float, float]:
        return candidate.estimate.of(options.objective), candidate.estimate.gates

    for graph in _graphs(network, options.controlled, options.objective == "depth"):
        if found and _floor(graph, options) > rank(found[0])[0]:
            continue
        effort = _effort(graph, found[0].estimate if found else None)
        for tactics in _TACTICS:
            estimate, was_cramped = _trial(graph, tactics, effort, options)
            if estimate and all(estimate != other.estimate for other in found):
                found.append(Candidate("logic", estimate, partial(_build, graph, tactics, effort)))
                found.sort(key=rank)
            if not was_cramped:
                break
    return found[:_MOST_OFFERED]


@lru_cache(maxsize=64)
def _graphs(network: Network, has_control: bool, balanced: bool) -> list[Graph]:
    """The smallest first."""
    networks = variants(network)
    if has_control:
        networks = [controlled(each, termwise) for each in networks for termwise in (False, True)]
    graphs = [
        to_graph(each, Splitting(by_pairs, balanced))
        for each in dict.fromkeys(networks)
        for by_pairs in (False, True)
    ]
    distinct = {(tuple(graph.factors.values()), tuple(graph.outputs)): graph for graph in graphs}
    return sorted(distinct.values(), key=lambda graph: len(graph.factors))


def _floor(graph: Graph, options: Options) -> float:
    """Roughly what the graph costs at least, in the objective."""
    products = sum(len(factors) == 2 for factors in graph.factors.values())
    if options.phase:
        products -= len(graph.outputs[0])
    if options.objective == "depth":
        return 4 * max(*graph.height, products / max(1, options.ancilla or 0)) - 8
    each = Estimate(11, 0, 4) if options.measure else Estimate(13, 0, 6)
    return products * each.of(options.objective)


def _effort(graph: Graph, rival: Estimate | None) -> int:
    """A trial that takes much longer than a rival has gates will not beat it."""
    ample = 20_000 + 100 * len(graph.factors)
    return min(ample, 500 + 8 * len(graph.factors) + int(rival.gates)) if rival else ample


def _trial(graph: Graph, tactics: Tactics, effort: int, options: Options) -> _Trial:
    builder = Builder(options.ancilla or 0, options, count())
    data = builder.fresh(0 if options.phase else len(graph.outputs))
    lowering = Lowering(graph, builder, tactics, effort)
    try:
        lowering.write(Ports(builder.fresh(graph.inputs), data, ()))
        return _Trial(steps_estimate(builder.steps), lowering.was_cramped)
    except DoesNotFit:
        return _Trial(None, lowering.was_cramped)


def _build(graph: Graph, tactics: Tactics, effort: int, builder: Builder, ports: Ports) -> None:
    Lowering(graph, builder, tactics, effort).write(ports)


def _partly_as_tables(network: Network, options: Options) -> Candidate | None:
    """Luts for those groups of outputs that are cheaper so, and logic for the rest."""
    groups = output_groups(network)
    if not 1 < len(groups) <= _MOST_GROUPS:
        return None
    plan = [
        lookup
        for group in groups
        if 2 < len(group.inputs) <= _MOST_GROUP_INPUTS
        for lookup in lookups(network, group, options)[:1]
        if _beats_logic(network, lookup, options)
    ]
    done = {k for lookup in plan for k in lookup.group.outputs}
    outputs = tuple(k for k in range(network.data_bits) if k not in done)
    if not plan or not outputs:
        return None
    rest = Group(outputs, tuple(range(network.address_bits)))
    for logic in _as_logic(part_of(network, *rest), options)[:1]:
        estimates = (lookup.estimate for lookup in plan)
        estimate = reduce(Estimate.plus, estimates, logic.estimate)
        return Candidate("logic", estimate, partial(_build_partly, plan, rest, logic.build))
    return None


def _beats_logic(network: Network, lookup: Lookup, options: Options) -> bool:
    rivals = _as_logic(part_of(network, *lookup.group), options)
    cost = lookup.estimate.of(options.objective)
    return all(cost < rival.estimate.of(options.objective) for rival in rivals)


def _build_partly(
    plan: Sequence[Lookup], rest: Group, logic: Build, builder: Builder, ports: Ports
) -> None:
    write_lookups(plan, False, builder, ports)
    logic(builder, rest.ports(ports))
