"""A status line on standard error, for long work at a terminal."""

import shutil
import sys
import threading
import time
from collections.abc import Generator
from contextlib import contextmanager, suppress

from ..model.progress import listening

_REFRESH_SECONDS = 0.25
_ERASE_LINE = "\r\x1b[K"


class _StatusLine(threading.Thread):
    """Redraws by the clock, since one activity can last long without a word."""

    def __init__(self, program: str, delay: float) -> None:
        super().__init__(daemon=True)
        self.program, self.delay = program, delay
        self.activity = ""
        self.finished = threading.Event()

    def hear(self, activity: str) -> None:
        self.activity = activity

    def run(self) -> None:
        start, drawn = time.monotonic(), False
        self.finished.wait(self.delay)
        with suppress(OSError):
            while not self.finished.is_set():
                # Until some work is announced, the user may be typing the input.
                if self.activity:
                    line = f"{self.program}: {self.activity} ({time.monotonic() - start:.0f} s)"
                    room = shutil.get_terminal_size().columns - 1
                    print(_ERASE_LINE + line[:room], end="", file=sys.stderr, flush=True)
                    drawn = True
                self.finished.wait(_REFRESH_SECONDS)
            if drawn:
                print(_ERASE_LINE, end="", file=sys.stderr, flush=True)


_running: list[_StatusLine] = []


@contextmanager
def progress_on_terminal(program: str, delay: float = 2.0) -> Generator[None]:
    """Show what is announced, once the work has taken `delay` seconds."""
    if not sys.stderr or not sys.stderr.isatty():
        yield
        return
    line = _StatusLine(program, delay)
    _running.append(line)
    line.start()
    try:
        with listening(line.hear):
            yield
    finally:
        end_progress()


def end_progress() -> None:
    """Erase the status line for good, so that results can be printed."""
    while _running:
        line = _running.pop()
        line.finished.set()
        line.join()
