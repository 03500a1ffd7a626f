"""Questions about the budget itself: the least that works, and one near the knee."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from itertools import count

from ..model.errors import OracleError
from ..model.functions import Function
from ..model.options import Options
from .builder import DoesNotFit
from .choosing import built, ranked_candidates, without_luts
from .constructions.catalogue import candidates

_AMPLE = 1 << 26
# The knee is the least power of two whose estimate is within this of that with ample ancillas.
_NEAR_BEST = {"gates": (1.15, 4), "depth": (1.6, 8), "t-count": (1.15, 0)}


def _fits(function: Function, options: Options) -> bool:
    for candidate in ranked_candidates(function, options):
        # Building is the proof, but a refusal must not take as long as a huge circuit does.
        if candidate.estimate.gates > 300_000:
            return True
        try:
            without_luts(built(function, options, candidate, candidate.build).steps, count(1 << 40))
        except DoesNotFit:
            continue
        return True
    return False


def _least(works: Callable[[int], bool], failing: int) -> int | None:
    """The least budget above a failing one that works, by doubling and then halving."""
    step = 1
    while not works(failing + step):
        failing, step = failing + step, 2 * step
        if failing > _AMPLE:
            return None
    while step > 1:
        step //= 2
        if not works(failing + step):
            failing += step
    return failing + 1


def too_small(functions: Sequence[Function], options: Options) -> OracleError:
    """The refusal for a budget within which none of these can be built."""

    def works(budget: int) -> bool:
        return any(_fits(function, replace(options, ancilla=budget)) for function in functions)

    budget = options.ancilla or 0
    subject = "this oracle" if options.strategy == "auto" else f"the strategy {options.strategy}"
    least = _least(works, budget)
    if least is None:
        return OracleError(
            f"{subject} cannot build this function at any budget; use the strategy auto"
        )
    return OracleError(
        f"a budget of {budget} ancilla{'s' * (budget != 1)} is too small for {subject}; "
        f"the least budget that works is {least}"
    )


def knee_budget(function: Function, options: Options) -> int:
    @cache
    def estimate(budget: int) -> float:
        offers = candidates(function, replace(options, ancilla=budget))
        return min((offer.estimate.of(options.objective) for offer in offers), default=float("inf"))

    factor, margin = _NEAR_BEST[options.objective]
    bar = factor * estimate(_AMPLE) + margin
    for budget in (0, *(1 << exponent for exponent in range(_AMPLE.bit_length()))):
        if estimate(budget) <= bar < float("inf") and _fits(
            function, replace(options, ancilla=budget)
        ):
            return budget
    return _AMPLE
