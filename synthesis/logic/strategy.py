"""The strategy `logic`: each variant of a network is lowered in trial, and the best are offered."""

from collections.abc import Iterator
from functools import lru_cache, partial
from itertools import count

from ...model.functions import Network
from ...model.options import Options
from ..builder import Builder, DoesNotFit, Ports
from ..candidates import Candidate, Estimate
from .estimates import steps_estimate
from .graph import Graph
from .lowering import Lowering, Tactics
from .splitting import Splitting, to_graph
from .structure import controlled
from .variants import variants


def candidates(network: Network, options: Options) -> Iterator[Candidate]:
    for graph in _graphs(network, options.controlled, options.objective == "depth"):
        yield from _trials(graph, options)


@lru_cache(maxsize=64)
def _graphs(network: Network, has_control: bool, balanced: bool) -> list[Graph]:
    networks = variants(network)
    if has_control:
        networks = [controlled(each, termwise) for each in networks for termwise in (False, True)]
    return [
        to_graph(each, Splitting(by_pairs, balanced))
        for each in dict.fromkeys(networks)
        for by_pairs in (False, True)
    ]


def _trials(graph: Graph, options: Options) -> Iterator[Candidate]:
    for tactics in (Tactics(), Tactics(checkpoints=True), Tactics(checkpoints=True, luts=True)):
        estimate, was_cramped = _trial(graph, tactics, options)
        if estimate:
            yield Candidate("logic", estimate, partial(_build, graph, tactics))
        if not was_cramped:
            return


def _effort(graph: Graph) -> int:
    return 30_000 + 100 * len(graph.factors)


def _trial(graph: Graph, tactics: Tactics, options: Options) -> tuple[Estimate | None, bool]:
    wires = count()
    builder = Builder(options.ancilla or 0, options, wires)
    data = builder.fresh(0 if options.phase else len(graph.outputs))
    lowering = Lowering(graph, builder, tactics, _effort(graph))
    try:
        lowering.write(Ports(builder.fresh(graph.inputs), data, ()))
        return steps_estimate(builder.steps), lowering.was_cramped
    except DoesNotFit:
        return None, lowering.was_cramped


def _build(graph: Graph, tactics: Tactics, builder: Builder, ports: Ports) -> None:
    Lowering(graph, builder, tactics, _effort(graph)).write(ports)
