"""Which gates commute: on each wire, those that are diagonal in the same basis."""

from ...model.gates import CX, CZ, NAMES, SDG, TDG, Gate, S, T, X, Z

Z_BASIS, X_BASIS, NO_BASIS = range(3)

EIGHTHS = {T: 1, S: 2, Z: 4, SDG: 6, TDG: 7}
_BY_EIGHTHS = {eighths: code for code, eighths in EIGHTHS.items()}

FIRST_WIRE_BASIS = tuple(
    Z_BASIS if code in (*EIGHTHS, CX, CZ) else X_BASIS if code == X else NO_BASIS
    for code in range(len(NAMES) + 4)
)


def merged_gates(first: int, second: int, wire: int) -> list[Gate] | None:
    """Two one-wire gates as one or none, or None if they are best left as two."""
    if first not in EIGHTHS or second not in EIGHTHS:
        return [] if first == second else None
    eighths = (EIGHTHS[first] + EIGHTHS[second]) % 8
    if eighths in _BY_EIGHTHS:
        return [(_BY_EIGHTHS[eighths], wire, -1, -1)]
    return None if eighths else []
