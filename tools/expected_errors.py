"""The `// expected-error {{text}}` comments that mlir-opt's --verify-diagnostics checks."""

import re

from ..model.errors import OracleError

_EXPECTATION = re.compile(r"//\s*expected-error\s*(?:@([+-]\d{1,9}|below|above))?\s*\{\{(.*)\}\}")


def check_expected_errors(text: str, name: str, first_line: int, message: str | None) -> bool:
    """Whether the text expects an error. Raises unless the message is the one that it expects."""
    lines = text.split("\n")
    expecting = False
    for index, line in enumerate(lines):
        if not (match := _EXPECTATION.search(line)):
            continue
        expecting = True
        step = {"below": 1, "above": -1}.get(match[1], 0)
        at = index + (step or int(match[1] or 0))
        while step and 0 <= at < len(lines) and _EXPECTATION.search(lines[at]):
            at += step
        place = f"{name}:{first_line + at}:"
        if message is None or not message.startswith(place) or match[2] not in message:
            found = f"but the error is: {message}" if message else "but there is none"
            raise OracleError(f"{place} expected an error with {match[2]!r}, {found}")
    return expecting
