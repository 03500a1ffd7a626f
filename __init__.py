"""Exact Clifford+T oracles for classical data, within any ancilla budget."""

from .model.errors import OracleError

__version__ = "0.1.0"
__all__ = ["OracleError"]
