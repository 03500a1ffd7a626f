"""Lowers the variants of a network in trial, since no formula says what recomputing will cost."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import chain, count
from typing import NamedTuple

from ...model.functions import Network
from ...model.options import Options
from ..builder import Builder, DoesNotFit, Ports
from ..candidates import Estimate
from .estimates import steps_estimate
from .graph import Graph
from .lowering import Lowering, Tactics
from .splitting import Splitting, to_graph
from .structure import controlled, nested_operands
from .variants import variants

_EFFORT_FOR_ALL = 120_000
"""No further graph is tried after so many nodes were visited, if one has fitted."""
_EFFORT_WITHOUT_FIT = 300_000


class Trial(NamedTuple):
    graph: Graph
    outputs: Sequence[int]
    tactics: Tactics
    effort: int
    was_cramped: bool
    estimate: Estimate | None
    """None if it did not fit."""

    def cost(self, objective: str) -> tuple[float, float]:
        estimate = self.estimate or Estimate(*[float("inf")] * 3)
        return estimate.of(objective), estimate.gates

    def build(self, builder: Builder, ports: Ports) -> None:
        Lowering(self.graph, builder, self.tactics, self.effort).write(ports, self.outputs)


def attempt(
    graph: Graph, outputs: Sequence[int], tactics: Tactics, options: Options, rival: Trial | None
) -> Trial:
    """For the outputs at these positions."""
    effort = 20_000 + 100 * len(graph.factors) + 4 * sum(map(len, graph.outputs))
    if rival and rival.estimate:
        # What takes much longer than the rival did will not beat it.
        effort = min(effort, 500 + 4 * len(graph.factors) + 3 * rival.effort)
    builder = Builder(options.ancilla or 0, options, count())
    data = builder.fresh(0 if options.phase else len(graph.outputs))
    lowering = Lowering(graph, builder, tactics, effort)
    try:
        lowering.write(Ports(builder.fresh(graph.inputs), data, ()), outputs)
        estimate = steps_estimate(builder.steps)
    except DoesNotFit:
        estimate = None
    return Trial(graph, outputs, tactics, lowering.effort, lowering.was_cramped, estimate)


@lru_cache(maxsize=64)
def trials(network: Network, options: Options) -> list[Trial]:
    """At least one, and the best first."""
    made: list[Trial] = []

    def add(graph: Graph, tactics: Tactics) -> Trial:
        rival = made[0] if made else None
        made.append(trial := attempt(graph, range(network.data_bits), tactics, options, rival))
        made.sort(key=lambda trial: trial.cost(options.objective))
        return trial

    for turn, graph in enumerate(_graphs(network, options.controlled, options.objective)):
        if made and _floor(graph, options) > made[0].cost(options.objective)[0]:
            continue
        allowed = _EFFORT_FOR_ALL if made and made[0].estimate else _EFFORT_WITHOUT_FIT
        if turn > 1 and sum(trial.effort for trial in made) > allowed:
            break
        if add(graph, Tactics(checkpoints=True)).was_cramped:
            add(graph, Tactics())
    # Luts are slow to estimate, so only the most promising graph gets them.
    if made[0].was_cramped:
        add(made[0].graph, made[0].tactics._replace(luts=True))
    return made


@lru_cache(maxsize=8)
def _graphs(network: Network, has_control: bool, objective: str) -> list[Graph]:
    """By turns the smallest, which win with many wires, and the flattest, which win with few."""
    networks = variants(network)
    if has_control:
        networks = [controlled(each, termwise) for each in networks for termwise in (False, True)]
    nesting: dict[Graph, tuple[int, bool]] = {}
    distinct: dict[object, Graph] = {}
    for each in dict.fromkeys(networks):
        for by_pairs in (False, True):
            graph = to_graph(each, Splitting(by_pairs, objective == "depth"))
            graph = distinct.setdefault((*graph.factors.values(), *graph.outputs), graph)
            nesting.setdefault(graph, (nested_operands(each), by_pairs))
    smallest = sorted(nesting, key=lambda graph: len(graph.factors))
    flattest = sorted(smallest, key=nesting.__getitem__)
    return list(dict.fromkeys(chain.from_iterable(zip(smallest, flattest, strict=True))))


def _floor(graph: Graph, options: Options) -> float:
    """Roughly what the graph costs at least, in the objective."""
    products = sum(len(factors) == 2 for factors in graph.factors.values())
    if options.phase:
        products -= len(graph.outputs[0])
    if options.objective == "depth":
        return 4 * max(*graph.height, products / max(1, options.ancilla or 0)) - 8
    each = Estimate(11, 0, 4) if options.measure else Estimate(13, 0, 6)
    return products * each.of(options.objective)
