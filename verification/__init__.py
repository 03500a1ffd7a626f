"""Checks of a compiled oracle that share no code with the constructions."""
