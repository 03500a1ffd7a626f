"""What a verification that passed has tried."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Coverage:
    inputs: int
    """The distinct addresses tried, each with random data and with both values of any control."""
    exhaustive: bool
    """Whether those are all the addresses, or for unloading all that are defined."""

    def __str__(self) -> str:
        if self.inputs == 1:
            return "the 1 input" if self.exhaustive else "1 input"
        return f"{'all ' if self.exhaustive else ''}{self.inputs:,} inputs"


@dataclass(frozen=True)
class Verdict:
    """A level that was skipped is None."""

    steps: Coverage | None
    gates: Coverage | None

    def __str__(self) -> str:
        levels = ("the reversible level", self.steps), ("the gates", self.gates)
        return ", ".join(f"{level} on {tried}" for level, tried in levels if tried) or "nothing"
