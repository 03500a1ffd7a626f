"""The flat gate list that templates write to."""

from collections.abc import Iterable, Iterator, Sequence

from ...model.gates import ALLOC, CX, CZ, FREE, MEASURE, SDG, TDG, Gate, H, S, T, Z

_ROTATIONS = ((), (T,), (S,), (S, T), (Z,), (Z, T), (SDG,), (TDG,))


class Sink:
    def __init__(self, fresh: Iterator[int]) -> None:
        self.gates: list[Gate] = []
        self.measurements = 0
        self._fresh = fresh

    def apply(self, code: int, *wires: int) -> None:
        self.gates.extend([(code, wire, -1, -1) for wire in wires])

    def rotate(self, wire: int, eighths: int) -> None:
        for code in _ROTATIONS[eighths % 8]:
            self.apply(code, wire)

    def cx(self, control: int, target: int) -> None:
        self.gates.append((CX, control, target, -1))

    def cxs(self, pairs: Iterable[tuple[int, int]]) -> None:
        self.gates.extend([(CX, control, target, -1) for control, target in pairs])

    def phase(self, wire: int | None, partners: Sequence[int], condition: int = -1) -> None:
        """(-1)^(wire · XOR of the partners), where None stands for 1."""
        if wire is None:
            self.gates.extend([(Z, partner, -1, condition) for partner in partners])
        else:
            self.gates.extend([(CZ, wire, partner, condition) for partner in partners])

    def when(self, bit: int, code: int, wire: int) -> None:
        self.gates.append((code, wire, -1, bit))

    def measure_x(self, wire: int) -> int:
        """Measure in the X basis. The wire is left holding the returned bit."""
        self.gates += [(H, wire, -1, -1), (MEASURE, wire, self.measurements, -1)]
        self.measurements += 1
        return self.measurements - 1

    def new_wire(self) -> int:
        wire = next(self._fresh)
        self.apply(ALLOC, wire)
        return wire

    def new_wires(self, count: int) -> list[int]:
        return [self.new_wire() for _ in range(count)]

    def free(self, *wires: int) -> None:
        self.apply(FREE, *reversed(wires))
