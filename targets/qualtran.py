"""Qualtran bloqs."""

from typing import Any

from ..model.gates import GateList


def to_qualtran(circuit: GateList, name: str = "oracle") -> Any:
    """A `Bloq` with an unsigned register for each of ours but `anc`, which it allocates itself."""
    # That module's classes derive from Qualtran's, so importing it imports Qualtran.
    from .qualtran_bloqs import Oracle

    return Oracle(circuit, name)
