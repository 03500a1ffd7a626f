"""The rewrites from one level of IR to the next."""
