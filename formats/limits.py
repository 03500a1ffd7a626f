"""The largest inputs that are read. Each is checked before memory of that size is taken."""

from ..model.errors import OracleError
from .wording import counted, quoted

MAX_TABLE_BITS = 1 << 24
MAX_KEYS = 1 << 17
MAX_WORD_BITS = 4096
MAX_SIGNALS = 1 << 16
"""For the inputs of logic, and for its outputs."""
MAX_LOGIC_GATES = 1 << 20
"""For cubes, clauses and AND gates."""
MAX_NESTING = 1000


def table_fits(address_bits: int, data_bits: int) -> bool:
    return (
        address_bits < MAX_TABLE_BITS.bit_length() and data_bits << address_bits <= MAX_TABLE_BITS
    )


def check_table(name: str, address_bits: int, data_bits: int, remedy: str) -> None:
    if not table_fits(address_bits, data_bits):
        raise OracleError(
            f"{name}: a table of 2^{address_bits} words of {counted(data_bits, 'bit')} is over "
            f"the limit of 2^{MAX_TABLE_BITS.bit_length() - 1} table bits; {remedy}"
        )


def check_length(name: str, count: int) -> None:
    if count > MAX_TABLE_BITS:
        raise OracleError(
            f"{name}: more values than the limit of {MAX_TABLE_BITS:,} table bits; split the table"
        )


def check_keys(name: str, count: int) -> None:
    if count > MAX_KEYS:
        raise OracleError(
            f"{name}: more keys than the limit of {MAX_KEYS:,}; split them among several "
            "oracles, or use --kind total if the addresses are narrow"
        )


def declared_count(place: str, digits: str, what: str, limit: int) -> int:
    """A size that a file's header claims."""
    if not (digits.isascii() and digits.isdigit()):
        raise OracleError(f"{place}: expected the number of {what}, not {quoted(digits)}")
    if len(digits) > 20 or int(digits) > limit:
        raise OracleError(
            f"{place}: the header claims {quoted(digits)} {what}, over the limit of {limit:,}; "
            "correct it, or split the function"
        )
    return int(digits)
