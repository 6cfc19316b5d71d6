# SPDX-License-Identifier: GPL-2.0-only
"""Runs st7920ctl, for screens, menus and the knob."""

from __future__ import annotations

import _thread
import errno
import os
import re
import subprocess
import sys
import threading
import weakref
from queue import SimpleQueue
from typing import Iterable, Iterator, Union

from ._error import PanelError

Row = Union[str, "tuple[object, ...]"]
_Answers = SimpleQueue[Union[str, Exception]]

# These kinds of row have a word of their own before their text.
_WITH_WORD = ("bar", "graph", "icon")

# The tool's errors that are about what it was given.
_BAD_VALUE = r"line \d+: |there are no (rows|items)|standard input is longer"


def one_line(text: object) -> str:
    return re.sub(r"[\0\n\r]", " ", str(text))


def _row_text(row: Row) -> str:
    if isinstance(row, str):
        return one_line(row)

    parts = [one_line(part).replace("\t", " ") for part in row]
    count = 2 if parts and parts[0].lower() in _WITH_WORD else 1
    words = parts[:count]
    if len(words) < count or any(word.split() != [word] for word in words):
        raise ValueError(f"a row needs its kind, and any value, first: {row}")
    return " ".join(words) + " " + "\t".join(parts[count:])


def screen_text(rows: Iterable[Row]) -> str:
    """Returns the rows as lines. None is empty, as that ends a screen."""
    lines = [_row_text(row) for row in rows]
    return "".join(f"{line}\n" for line in lines if line.strip(" \t"))


def _end(process: subprocess.Popen[bytes], messages: int, owner: int) -> None:
    # A child of os.fork() must leave its parent's commands alone.
    if os.getpid() != owner:
        return
    process.terminate()
    try:
        process.wait(timeout=5)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()
    for pipe in filter(None, (process.stdin, process.stdout)):
        pipe.close()
    os.close(messages)


class Tool:
    """A running command. It ends with this object, or with our process."""

    def __init__(self, *arguments: str, detached: bool = False) -> None:
        """One that is detached has no terminal, so Ctrl-C does not end it."""
        self._messages = os.memfd_create("st7920ctl")
        self._passed_on = 0
        words = [each.encode(errors="replace") for each in arguments]
        try:
            # The tool ends by itself when these two pipes close.
            self._process = subprocess.Popen(
                [b"st7920ctl", *words],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._messages,
                env={**os.environ, "LC_ALL": "C.UTF-8"},
                bufsize=0,
                start_new_session=detached,
            )
        except OSError as error:
            os.close(self._messages)
            raise PanelError(
                error.errno, f"cannot run st7920ctl: {error.strerror}"
            ) from None
        self._closer = weakref.finalize(
            self, _end, self._process, self._messages, os.getpid()
        )

    @property
    def closed(self) -> bool:
        return not self._closer.alive

    def close(self) -> None:
        self._closer()

    def _new_messages(self) -> str:
        data = os.pread(self._messages, 65536, self._passed_on)
        self._passed_on += len(data)
        return data.decode(errors="replace")

    def _pass_on_warnings(self) -> None:
        print(self._new_messages(), end="", file=sys.stderr)

    def _failure(self) -> Exception:
        lines = self._new_messages().splitlines()
        usage = bool(lines) and lines[-1].startswith("Try '")
        status = f"st7920ctl has ended with status {self._process.wait()}"
        words = (lines[:-1] if usage else lines) or [status]
        text = words[-1].removeprefix("st7920ctl: ")
        if usage or re.match(_BAD_VALUE, text):
            return ValueError(text)
        return PanelError(errno.EIO, text)

    def ask(self, text: str = "") -> str:
        """Sends text, and returns the next line that the command prints."""
        assert self._process.stdin and self._process.stdout
        data = text.encode(errors="replace")
        try:
            while data:
                data = data[self._process.stdin.write(data):]
        except BrokenPipeError:
            pass
        line = self._process.stdout.readline()
        if not line:
            self._process.wait()
            raise self._failure()
        self._pass_on_warnings()
        return line.decode(errors="replace")[:-1]

    def lines(self) -> Iterator[str]:
        """Returns each line as the command prints it."""
        assert self._process.stdout
        return (line.decode() for line in self._process.stdout)

    def finish(self, text: str = "", may_leave: bool = False) -> str | None:
        """Returns all output; or None if the user may leave, and has."""
        try:
            output, _ = self._process.communicate(
                text.encode(errors="replace")
            )
            status = self._process.returncode
            if status and not (may_leave and status == 1):
                raise self._failure()
            self._pass_on_warnings()
            return None if status else output.decode(errors="replace")
        finally:
            self.close()


class Window:
    """Has the display until it is closed. Get one from Panel.window()."""

    def __init__(self, tool: Tool) -> None:
        self._tool = tool
        self._lock = threading.Lock()
        self._screens: SimpleQueue[tuple[str, _Answers]] = SimpleQueue()
        try:
            # The answer to a blank line tells that the window is open.
            tool.ask(" \n")
        except BaseException:
            tool.close()
            raise

    def _send_screens(self) -> None:
        """Sends all that wait, in order, and hands each its answer."""
        with self._lock:
            while not self._screens.empty():
                text, answers = self._screens.get()
                try:
                    answers.put(self._tool.ask(text))
                except Exception as error:
                    answers.put(error)

    def screen(self, *rows: Row) -> None:
        """Shows the rows in place of the last ones."""
        text = screen_text(rows)
        if self._tool.closed:
            raise ValueError("the window is closed")
        if not text:
            raise ValueError("there are no rows to show")

        # Signal handlers run only in the main thread. So in another, none can
        # come between a screen and its answer, whether it raises or draws.
        # threading.Thread will not do: its start() can hang if one raises.
        answers: _Answers = SimpleQueue()
        self._screens.put((f"{text}\n", answers))
        _thread.start_new_thread(self._send_screens, ())
        answer = answers.get()
        if isinstance(answer, Exception):
            raise answer
        if answer != "ok":
            raise ValueError(answer)

    def close(self) -> None:
        self._tool.close()

    def __enter__(self) -> Window:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class Keys:
    """The words of "st7920ctl keys". Get them from Panel.keys()."""

    def __init__(self, tool: Tool) -> None:
        self._tool = tool

    def __iter__(self) -> Keys:
        return self

    def __next__(self) -> str:
        if self._tool.closed:
            raise StopIteration
        return self._tool.ask()

    def close(self) -> None:
        self._tool.close()
