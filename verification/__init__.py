"""Checks oracles against their functions. Imports nothing of the compiler that it checks."""

from .errors import WrongCircuit
from .interpreter import Interpreted, interpret
from .simulator import BasisState, amplitudes, simulate
from .verdict import Coverage, Verdict
from .verifier import verify

__all__ = [
    "BasisState",
    "Coverage",
    "Interpreted",
    "Verdict",
    "WrongCircuit",
    "amplitudes",
    "interpret",
    "simulate",
    "verify",
]
