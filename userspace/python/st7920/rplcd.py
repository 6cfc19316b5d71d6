# SPDX-License-Identifier: GPL-2.0-only
"""The interface of RPLCD, for programs that were written for it."""

from __future__ import annotations

import errno
import re
from typing import Any, NamedTuple, Sequence

from . import Panel, PanelError
from ._text import cells_of

_CURSORS = {"hide": "off", "line": "underline", "blink": "blink"}
_GLYPHS, _ROM = 0xE000, 0xE100
_CUSTOM = {code: _GLYPHS + code for code in range(8)}


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def _one_of(what: str, value: str, *choices: str) -> str:
    if value not in choices:
        raise ValueError(f"{what} must be one of {choices}, not {value!r}")
    return value


class CharLCD:
    """Takes RPLCD's arguments, and ignores those that describe wiring."""

    def __init__(
        self, *wiring: Any, cols: int | None = None, rows: int | None = None,
        dotsize: int = 8, auto_linebreaks: bool = True,
        backlight_enabled: bool = True, panel: str | int | None = None,
        **more_wiring: Any,
    ) -> None:
        self.panel = Panel(panel)
        if self.panel.size:
            self.panel.clear()
            self.panel._set("font", "small")
        self._size = self.panel.rows, self.panel.columns
        self.lcd = LCDConfig(
            min(rows or 4, self._size[0]), min(cols or 20, self._size[1]),
            dotsize,
        ) if rows or cols else LCDConfig(*self._size, dotsize)
        self.auto_linebreaks = auto_linebreaks
        self.recent_auto_linebreak = False
        self.contrast = 0.5
        self._cells: dict[tuple[int, int], str] = {}
        self._at = 0, 0
        self._shift = 0
        self._step = 1
        self._shifts = False
        self._enabled = True
        self._cursor_mode = "hide"
        self._shown: dict[str, str] = {}
        self.panel._set("hardware_shift", 0)
        self.clear()
        self._lit = True
        self.backlight_enabled = backlight_enabled

    # The chip has two lines of 40 cells, and rows 2 and 3 go on from 0 and 1.
    # A panel that is too large for that has a line for each row.
    def _cell(self, row: int, col: int) -> tuple[int, int]:
        folded = self.lcd.rows == 4 and self.lcd.cols <= 20
        if folded:
            row, col = row % 2, col + row // 2 * self.lcd.cols
        return row, col % max(40, self.lcd.cols)

    def _update(self) -> None:
        rows = self._size[0]
        wanted = {f"line{row}": "".join(
            self._cells.get(self._cell(row, col + self._shift), " ")
            if self._enabled and row < self.lcd.rows else " "
            for col in range(self.lcd.cols)
        ) for row in range(rows)}

        wanted["cursor"] = "off"
        if self._enabled and self._cursor_mode != "hide":
            for place in range(self.lcd.rows * self.lcd.cols):
                row, col = divmod(place, self.lcd.cols)
                if self._cell(row, col + self._shift) == self._cell(*self._at):
                    wanted["cursor_position"] = f"{row} {col}"
                    wanted["cursor"] = _CURSORS[self._cursor_mode]

        for name, value in sorted(wanted.items(), reverse=True):
            if self._shown.get(name) != value:
                self.panel._set(name, value)
        self._shown = wanted

    def _put(self, character: str) -> None:
        row, col = self._at
        self._cells[self._cell(row, col)] = character
        self._shift += self._step * self._shifts
        col += self._step
        wraps = self.auto_linebreaks and not 0 <= col < self.lcd.cols
        if wraps:
            row, col = (row + 1) % self.lcd.rows, col % self.lcd.cols
        self._at = row, col
        self.recent_auto_linebreak = wraps

    def write_string(self, value: str) -> None:
        for part in re.findall(r"\r\n|\n\r|\r|\n|[^\r\n]+", value):
            if part[0] not in "\r\n":
                for character in cells_of(part.translate(_CUSTOM)):
                    self._put(character)
            elif len(part) == 1 or not self.recent_auto_linebreak:
                row, col = self._at
                start = 0 if self._step > 0 else self.lcd.cols - 1
                self._at = ((row + part.count("\n")) % self.lcd.rows,
                            start if "\r" in part else col)
        self._update()

    def write(self, value: int) -> None:
        """Writes a code of the LCD's own ROM."""
        if value < 16:
            self._put(chr(_GLYPHS + value % 8))
        else:
            plain = 0x20 <= value < 0x7B and value != 0x5C
            self._put(chr(value if plain else _ROM + value % 256))
        self._update()

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        self._cells.clear()
        self.home()

    def home(self) -> None:
        self._at = 0, 0
        self._shift = 0
        self._update()

    def shift_display(self, amount: int) -> None:
        self._shift -= amount
        self._update()

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        if len(bitmap) != 8:
            raise ValueError(f"a character has 8 rows, not {len(bitmap)}")
        self.panel.glyph(location, [row & 0x1F for row in bitmap])

    def command(self, value: int) -> None:
        """Follows an instruction for the chip, but for one of its CGRAM."""
        if value >= 0x80:
            self._at = value >> 6 & 1, value & 0x3F
        elif value >= 0x40:
            raise ValueError("use create_char() to write to the CGRAM")
        elif value >> 3 == 3:
            self._shift += -1 if value & 4 else 1
        elif value >> 3 == 2:
            self._at = self._at[0], self._at[1] + (1 if value & 4 else -1)
        elif value >> 3 == 1:
            self._enabled = bool(value & 4)
            self._cursor_mode = ("hide", "blink", "line", "blink")[value & 3]
        elif value >> 2 == 1:
            self._step, self._shifts = (value & 2) - 1, bool(value & 1)
        elif 0 < value < 4:
            (self.clear if value == 1 else self.home)()
        self._update()

    def close(self, clear: bool = False) -> None:
        if clear:
            self.clear()
        self.panel.sync()

    @property
    def cursor_pos(self) -> tuple[int, int]:
        return self._at

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        if not hasattr(value, "__getitem__") or len(value) != 2:
            raise ValueError("the cursor's position is a row and a column")
        row, col = value
        inside = 0 <= row < self.lcd.rows and 0 <= col < self.lcd.cols
        if self.auto_linebreaks and not inside:
            raise ValueError(
                f"{value!r} is not on {self.lcd.rows} rows "
                f"of {self.lcd.cols} columns"
            )
        self._at = row, col
        self._update()

    @property
    def text_align_mode(self) -> str:
        return "left" if self._step > 0 else "right"

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        _one_of("text_align_mode", value, "left", "right")
        self._step = 1 if value == "left" else -1

    @property
    def write_shift_mode(self) -> str:
        return "display" if self._shifts else "cursor"

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        _one_of("write_shift_mode", value, "cursor", "display")
        self._shifts = value == "display"

    @property
    def display_enabled(self) -> bool:
        return self._enabled

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._enabled = bool(value)
        self._update()

    @property
    def cursor_mode(self) -> str:
        return self._cursor_mode

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        self._cursor_mode = _one_of("cursor_mode", value, *_CURSORS)
        self._update()

    @property
    def backlight_enabled(self) -> bool:
        return self._lit

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        self._lit = bool(value)
        try:
            self.panel.backlight = round(100 * min(value, 1))
        except PanelError as error:
            if error.errno != errno.ENOTSUP:
                raise
