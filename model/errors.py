"""The one exception that bad input raises."""


class OracleError(ValueError):
    """Bad input. The message gives the place, the cause and what would work."""
