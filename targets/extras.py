"""Optional libraries, imported when they are first used."""

import importlib
from typing import Any

from ..model.errors import OracleError


def load(module: str, extra: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise OracleError(
            f"{module} is needed here but cannot be imported ({error}); "
            f"install it with: pip install 'boolean-oracle[{extra}]'"
        ) from error
