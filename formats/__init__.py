"""Readers, from a file or a Python value to a plain function."""
