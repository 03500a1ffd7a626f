import errno
import io
import os
import subprocess
import sys
import threading

import pytest
from boolean_oracle import OracleError
from boolean_oracle.model.progress import announce
from boolean_oracle.tools.output import guard, write_output
from boolean_oracle.tools.progress import progress_on_terminal


@pytest.mark.parametrize(
    "fault, status, message",
    [
        (OSError(errno.ENOSPC, "No space left on device"), 1, "out: cannot be written: No space"),
        (KeyboardInterrupt(), 130, "tool: interrupted"),
        (MemoryError(), 1, "out of memory"),
    ],
)
def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch, capsys, fault, status, message):
    def fail(_):
        raise fault

    path = tmp_path / "out"
    path.write_text("old")
    monkeypatch.setattr(os, "fsync", fail)
    assert guard("tool", lambda: write_output("new", str(path))) == status
    assert message in capsys.readouterr().err
    assert path.read_text() == "old" and list(tmp_path.iterdir()) == [path]


def test_links_and_permissions_are_kept(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.write_text("old")
    target.chmod(0o640)
    link.symlink_to(target)
    write_output("né", str(link))
    assert link.is_symlink() and target.read_bytes() == "né".encode()
    assert target.stat().st_mode & 0o777 == 0o640


@pytest.mark.parametrize("link", [os.link, os.symlink])
def test_the_input_is_safe_under_another_name(tmp_path, link):
    source = tmp_path / "in"
    source.write_text("table")
    link(source, tmp_path / "out")
    with pytest.raises(OracleError, match="overwrite the input"):
        write_output("new", str(tmp_path / "out"), str(source))


def test_a_named_pipe_is_written_and_not_replaced(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    write_output("text", str(pipe))
    assert os.read(reader, 10) == b"text" and pipe.is_fifo()
    os.close(reader)


def test_a_closed_pipe_is_silent():
    reader, writer = os.pipe()
    os.close(reader)
    script = "from boolean_oracle.tools.output import guard; exit(guard('t', lambda: print('x')))"
    done = subprocess.run([sys.executable, "-c", script], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


class Terminal(io.StringIO):
    def __init__(self):
        super().__init__()
        self.written = threading.Event()

    def isatty(self):
        return True

    def flush(self):
        self.written.set()


def test_progress_shows_after_the_delay_and_is_erased(monkeypatch):
    monkeypatch.setattr(sys, "stderr", terminal := Terminal())
    with progress_on_terminal("tool", delay=3600):
        announce("quick work")
    assert terminal.getvalue() == ""
    with progress_on_terminal("tool", delay=0):
        announce("long work")
        terminal.written.wait(60)
    assert "tool: long work" in terminal.getvalue() and terminal.getvalue().endswith("\r\x1b[K")
