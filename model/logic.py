"""Building a `Network` gate by gate, and writing one out as a table."""

from collections.abc import Iterable, Sequence

from .bits import ones, set_bits, variable_column
from .functions import LogicGate, Network, Table

FALSE, TRUE = 0, 1

# A table is evaluated in blocks, since every gate holds one bit for each address of a block.
_BLOCK_BITS = 14


def input_literal(index: int) -> int:
    return 2 * (index + 1)


def cube_literals(cared: int, bits: int) -> list[int]:
    """The literals which say that the address agrees with `bits` on the mask `cared`."""
    return [input_literal(index) ^ (~bits >> index & 1) for index in set_bits(cared)]


class NetworkBuilder:
    """Folds constants and shares equal gates. Every gate has two distinct operands or more."""

    def __init__(self, address_bits: int) -> None:
        self.address_bits = address_bits
        self._literals: dict[LogicGate, int] = {}

    def conjunction(self, literals: Iterable[int]) -> int:
        operands = set(literals) - {TRUE}
        if FALSE in operands or any(literal ^ 1 in operands for literal in operands):
            return FALSE
        return self._gate(LogicGate("and", tuple(sorted(operands)))) if operands else TRUE

    def disjunction(self, literals: Iterable[int]) -> int:
        return self.conjunction(literal ^ 1 for literal in literals) ^ 1

    def parity(self, literals: Iterable[int]) -> int:
        operands: set[int] = set()
        negated = 0
        for literal in literals:
            operands ^= {literal & ~1}
            negated ^= literal & 1
        operands.discard(FALSE)
        plain = self._gate(LogicGate("xor", tuple(sorted(operands)))) if operands else FALSE
        return plain ^ negated

    def finish(self, outputs: Sequence[int], free: Sequence[int] = ()) -> Network:
        """The network without the gates that nothing depends on."""
        used = {literal & ~1 for literal in (*outputs, *free)}
        for gate, literal in reversed(self._literals.items()):
            if literal in used:
                used.update(operand & ~1 for operand in gate.operands)
        moved: dict[int, int] = {}

        def renumber(literals: Iterable[int]) -> tuple[int, ...]:
            return tuple(moved.get(each & ~1, each & ~1) | each & 1 for each in literals)

        gates: list[LogicGate] = []
        for gate, literal in self._literals.items():
            if literal in used:
                moved[literal] = input_literal(self.address_bits + len(gates))
                gates.append(LogicGate(gate.operator, renumber(gate.operands)))
        free = free if any(free) else ()
        return Network(self.address_bits, tuple(gates), renumber(outputs), renumber(free))

    def _gate(self, gate: LogicGate) -> int:
        if len(gate.operands) == 1:
            return gate.operands[0]
        fresh = input_literal(self.address_bits + len(self._literals))
        return self._literals.setdefault(gate, fresh)


def tabulate(network: Network) -> Table:
    low = min(network.address_bits, _BLOCK_BITS)
    high, lanes = network.address_bits - low, 1 << low
    low_inputs = [variable_column(index, low) for index in range(low)]
    literals = network.outputs + network.free
    pieces = [bytearray() for _ in literals]
    for block in range(1 << high):
        inputs = low_inputs + [ones(lanes) * (block >> index & 1) for index in range(high)]
        for piece, value in zip(pieces, network.evaluate(literals, inputs, lanes), strict=True):
            piece += value.to_bytes((lanes + 7) // 8, "little")
    columns = [int.from_bytes(piece, "little") for piece in pieces]
    return cared_table(
        network.address_bits, columns[: network.data_bits], columns[network.data_bits :]
    )


def cared_table(address_bits: int, columns: Sequence[int], free: Sequence[int]) -> Table:
    """The table in which a don't-care wins over a 1 at the same place."""
    if not any(free):
        return Table(address_bits, tuple(columns))
    cared = tuple(column & ~mask for column, mask in zip(columns, free, strict=True))
    return Table(address_bits, cared, tuple(free))
