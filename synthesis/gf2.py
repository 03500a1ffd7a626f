"""Linear algebra over GF(2), with ints as vectors."""

from collections.abc import Iterable, Sequence

_WINDOW = 6


class Basis:
    """A growing span that can say how a vector is made of those that were added.

    Vectors have `width` bits. The i-th that `add` accepts is bit i of what `express` returns.
    """

    def __init__(self, width: int, vectors: Iterable[int] = ()) -> None:
        self.rank = 0
        # A stored row is its vector shifted past `offset` bits that record how it was made.
        self._offset = -(-width // _WINDOW) * _WINDOW
        self._by_top_bit: dict[int, int] = {}
        # Where a whole window of bits has pivots, one table clears it in a step (four Russians).
        self._tables: dict[int, list[int]] = {}
        self._leading_tables: list[tuple[int, list[int]]] = []
        """Those from the top bit down to the first gap, which need no look-up."""
        for vector in vectors:
            self.add(vector)

    def add(self, vector: int) -> bool:
        """False if the vector is in the span already."""
        return self.add_reduced(self.reduce(vector))

    def express(self, vector: int) -> int | None:
        row = self.reduce(vector)
        return None if row >> self._offset else row

    def reduce(self, vector: int) -> int:
        """A token for `gain` and `add_reduced`, so that trying and adding share the work."""
        row = vector << self._offset
        for low, table in self._leading_tables:
            row ^= table[row >> low]
        return self._reduce(row)

    def gain(self, reduced: Sequence[int]) -> int:
        """How far adding all of these would raise the rank."""
        trial: dict[int, int] = {}
        for row in reduced:
            while (row := self._reduce(row)).bit_length() in trial:
                row ^= trial[row.bit_length()]
            if row >> self._offset:
                trial[row.bit_length()] = row
        return len(trial)

    def add_reduced(self, row: int) -> bool:
        row = self._reduce(row)
        top = row.bit_length() - 1
        if top < self._offset:
            return False
        self._by_top_bit[top] = row ^ 1 << self.rank
        self.rank += 1
        low = top - top % _WINDOW
        if self._offset > 512 and all(low + i in self._by_top_bit for i in range(_WINDOW)):
            sums = [0]
            for i in range(_WINDOW):
                pivot = self._by_top_bit[low + i]
                sums += [total ^ pivot for total in sums]
            self._tables[low] = sorted(sums)
            leading = self._leading_tables
            while (low := 2 * self._offset - _WINDOW * (len(leading) + 1)) in self._tables:
                leading.append((low, self._tables[low]))
        return True

    def _reduce(self, row: int) -> int:
        tables, pivots = self._tables, self._by_top_bit
        while (top := row.bit_length() - 1) in pivots:
            low = top - top % _WINDOW
            row ^= tables[low][row >> low] if low in tables else pivots[top]
        return row


def parity(word: int) -> int:
    return word.bit_count() & 1


def factor(rows: Sequence[int]) -> list[tuple[int, int]]:
    """The matrix as a sum of as many products (mask of rows)·(row) as its rank."""
    basis = Basis(max(rows, default=0).bit_length())
    chosen = [row for row in sorted(rows, key=int.bit_count) if basis.add(row)]
    users = [0] * len(chosen)
    for index, row in enumerate(rows):
        parts = basis.express(row) or 0
        for i in range(parts.bit_length()):
            users[i] |= (parts >> i & 1) << index
    return list(zip(users, chosen, strict=True))


def elimination(rows: Sequence[int]) -> list[tuple[int, int]]:
    """The additions (from, onto) that turn an invertible matrix into the identity."""
    rows = list(rows)
    additions: list[tuple[int, int]] = []

    def add(source: int, target: int) -> None:
        rows[target] ^= rows[source]
        additions.append((source, target))

    for column in range(len(rows)):
        if not rows[column] >> column & 1:
            add(next(i for i in range(column, len(rows)) if rows[i] >> column & 1), column)
        for i in range(len(rows)):
            if i != column and rows[i] >> column & 1:
                add(column, i)
    return additions
