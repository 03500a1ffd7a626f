"""Rewrites of a flat gate list: cancelling, allocating and scheduling."""
