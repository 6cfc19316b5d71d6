# SPDX-License-Identifier: GPL-2.0-only
"""A model of the HD44780, which the stand-ins for other libraries write to.

It keeps the chip's cells and registers, and show() gives the panel the rows
that they make. The cells hold Unicode, so the driver can add what a ROM lacks.
"""

from __future__ import annotations

import errno
import time
from typing import Iterable

from . import Panel, PanelError, _codes
from . import _instructions as chip
from ._pace import HOME_SECONDS
from ._text import cells_of

# A line of cells starts at each multiple of this address.
_LINE = 0x40


class HD44780:
    """Changes reach the panel at the next show(), which keeps the pace."""

    def __init__(self, panel: Panel) -> None:
        self.panel = panel
        self.has_rom = panel.size is None
        self.lit = True
        self._cgram = [0] * 64
        self._ready = 0.0

    def reset(self, columns: int | None, rows: int | None,
              byte_seconds: float) -> None:
        """Clears the display and sets the registers, as a library does."""
        self._byte_seconds = byte_seconds
        if self.has_rom:
            columns = rows = None
        else:
            self.panel.clear()
            self.panel._set("font", "small")
        self.panel._set("hardware_shift", 0)
        self._panel_rows = self.panel.rows
        self.columns = min(columns or self.panel.columns, self.panel.columns)
        self.rows = min(rows or self.panel.rows, self.panel.rows)

        # The chip has two lines of 40 cells, and rows 2 and 3 go on from 0
        # and 1. A display that is too large for that has a line for each row.
        self._folded = self.rows == 4 and self.columns <= 20
        self._lines = 2 if self._folded else max(self.rows, 2)
        self._length = max(self.columns, 40)

        self.shifts_on_write = False
        self.display_on, self.underline, self.blink = True, False, False
        self._new_glyphs: set[int] = set()
        self._written: set[int] = set()
        self.clear()
        self.show()

    def take_over(self, other: HD44780) -> None:
        """Shows what another panel's model has, and clears that one."""
        for name in ("_cells", "address", "in_cgram", "step", "shift",
                     "shifts_on_write", "display_on", "underline", "blink"):
            setattr(self, name, getattr(other, name))
        self._cgram = list(other._cgram)
        self._new_glyphs = {i // 8 for i in range(64) if self._cgram[i]}
        self.set_backlight(other.lit)
        self.show()
        other.clear()
        other.show()

    def _spend(self, count: int, seconds: float = 0) -> None:
        """Adds the time in which the library would send so many bytes."""
        self._ready = max(self._ready, time.monotonic())
        self._ready += count * self._byte_seconds + seconds

    def _wait(self) -> None:
        time.sleep(max(self._ready - time.monotonic(), 0))

    def set_register(self, name: str, value: object) -> None:
        """Sets one at once, as an instruction would."""
        self._spend(1)
        setattr(self, name, value)
        self.show()

    def address_of(self, row: int, column: int) -> int:
        """Returns the address of a cell, which may be out of sight."""
        if self._lines == 2 and row in (2, 3):
            row -= 2
            column += self.columns if self._folded else 20
        return row * _LINE + column

    def move_to(self, row: int, column: int) -> None:
        """Sets the address counter to a cell."""
        self._spend(1)
        self.address = self.address_of(row, column)
        self.in_cgram = False

    def home(self) -> None:
        """Goes to the first cell, and undoes the display's shift."""
        self._spend(0, HOME_SECONDS)
        self.move_to(0, 0)
        self.shift = 0

    def clear(self) -> None:
        """Empties all cells, also of what other programs have written."""
        self._cells: dict[int, str] = {}
        self._shown: dict[str, str] = {}
        self.step = 1
        self.home()

    def _advance(self, step: int) -> None:
        line, cell = divmod(self.address, _LINE)
        if self.in_cgram:
            self.address = (self.address + step) % len(self._cgram)
        elif line >= self._lines:
            self.address += step
        elif step > 0 and cell in (self._length - 1, _LINE - 1):
            self.address = (line + 1) % self._lines * _LINE
        elif step < 0 and cell == 0:
            self.address = (line - 1) % self._lines * _LINE + self._length - 1
        else:
            self.address += step

    def command(self, code: int) -> None:
        """Follows an instruction. Function Set is left to the driver."""
        self._spend(1)
        code &= 0xFF
        if code & chip.LCD_SETDDRAMADDR:
            self.address, self.in_cgram = code & 0x7F, False
        elif code & chip.LCD_SETCGRAMADDR:
            self.address, self.in_cgram = code & 0x3F, True
        elif code & chip.LCD_FUNCTIONSET:
            pass
        elif code & chip.LCD_CURSORSHIFT:
            step = 1 if code & chip.LCD_MOVERIGHT else -1
            if code & chip.LCD_DISPLAYMOVE:
                self.shift -= step
            else:
                self._advance(step)
        elif code & chip.LCD_DISPLAYCONTROL:
            self.display_on = bool(code & chip.LCD_DISPLAYON)
            self.underline = bool(code & chip.LCD_CURSORON)
            self.blink = bool(code & chip.LCD_BLINKON)
        elif code & chip.LCD_ENTRYMODESET:
            self.step = 1 if code & chip.LCD_ENTRYLEFT else -1
            self.shifts_on_write = bool(code & chip.LCD_ENTRYSHIFTINCREMENT)
        elif code & chip.LCD_RETURNHOME:
            self.home()
        elif code & chip.LCD_CLEARDISPLAY:
            self.clear()

    def previous(self) -> str:
        """Returns the character to the left of the address counter."""
        return self._cells.get(self.address - 1, " ")

    def put(self, character: str) -> None:
        """Puts a character that takes one cell at the address counter."""
        self._spend(1)
        self._cells[self.address] = character
        self._written.add(self.address)
        if self.shifts_on_write:
            self.shift += self.step
        self._advance(self.step)

    def write(self, code: int) -> None:
        """Writes a byte: the code of a character, or a row of a custom one."""
        if self.in_cgram:
            self._spend(1)
            self._cgram[self.address] = code & 0x1F
            self._new_glyphs.add(self.address // 8)
            self._advance(self.step)
        else:
            self.put(_codes.character_of(code & 0xFF, self.has_rom))

    def write_codes(self, text: str) -> None:
        """Writes text as a library does that sends each character's number."""
        if self.in_cgram:
            for character in text:
                self.write(ord(character))
            return

        text = _codes.from_codes(text, self.previous(), self.has_rom)
        for character in cells_of(text):
            self.put(character)

    def define(self, number: int, rows: Iterable[int]) -> None:
        """Defines a custom character at once, and leaves the address."""
        dots = [row & 0x1F for row in rows]
        if len(dots) != 8:
            raise ValueError(f"a character has 8 rows, not {len(dots)}")
        self._spend(1 + len(dots))
        self.panel.glyph(number, dots)
        self._cgram[8 * number:8 * number + 8] = dots
        self._wait()

    def _visible(self, row: int) -> list[int]:
        line, first = divmod(self.address_of(row, 0), _LINE)
        return [line * _LINE + (first + column + self.shift) % self._length
                for column in range(self.columns)]

    def _send(self, attribute: str, value: str, again: bool = False) -> None:
        if again or self._shown.get(attribute) != value:
            self.panel._set(attribute, value)
            self._shown[attribute] = value

    def show(self) -> None:
        """Gives the panel the rows that were written to or have changed."""
        while self._new_glyphs:
            number = self._new_glyphs.pop()
            dots = self._cgram[8 * number:8 * number + 8]

            # An ST7920 has only four, and some libraries always load eight.
            if self.has_rom or number < 4 or any(dots):
                self.panel.glyph(number, dots)

        has_cursor = (self.underline or self.blink) and not self.in_cgram
        cursor = "off"
        for row in range(self._panel_rows):
            lit = self.display_on and row < self.rows
            addresses = self._visible(row) if lit else []
            text = "".join(self._cells.get(each, " ") for each in addresses)
            self._send(f"line{row}", text.ljust(self.columns),
                       again=not self._written.isdisjoint(addresses))
            if has_cursor and self.address in addresses:
                column = addresses.index(self.address)
                self._send("cursor_position", f"{row} {column}")
                cursor = "blink" if self.blink else "underline"
        self._send("cursor", cursor)
        self._written.clear()
        self._wait()

    def set_backlight(self, level: float) -> None:
        """Sets the backlight from 0 to 1, if the panel has one."""
        self.lit = level > 0
        percent = max(round(100 * min(level, 1)), int(self.lit))
        try:
            self.panel.backlight = percent
        except PanelError as error:
            if error.errno != errno.ENOTSUP:
                raise
