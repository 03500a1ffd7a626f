"""Names and comments that stay what they are, whatever text they were made from."""

import re
from collections.abc import Collection, Iterable


def symbol(name: str) -> str:
    """The name as one that MLIR, LLVM and a linker take without quotes."""
    plain = re.sub(r"[^A-Za-z0-9_]", "_", name) or "oracle"
    return f"_{plain}" if plain[0].isdigit() else plain


def identifiers(names: Iterable[str], reserved: Collection[str] = ()) -> list[str]:
    """Distinct identifiers that begin with a small letter, as close to the names as can be."""
    chosen: dict[str, None] = {}
    for name in names:
        identifier = symbol(name)
        if not identifier[:1].islower():
            identifier = f"q_{identifier}"
        while identifier in reserved or identifier in chosen:
            identifier += "_"
        chosen[identifier] = None
    return list(chosen)


def one_line(text: str) -> str:
    """Printable ASCII, for a comment."""
    return text.encode("unicode_escape").decode("ascii")
