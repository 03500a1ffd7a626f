"""The equivalent networks among which the lowering chooses."""

from functools import lru_cache

from ...model.functions import Network
from .structure import cleaned, widened


@lru_cache(maxsize=64)
def variants(network: Network) -> list[Network]:
    return [widened(cleaned(network))]
