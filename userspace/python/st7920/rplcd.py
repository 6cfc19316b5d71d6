# SPDX-License-Identifier: GPL-2.0-only
"""The interface of RPLCD, for programs that were written for it."""

from __future__ import annotations

import contextlib
import re
import sys
from typing import Any, Iterator, NamedTuple, Sequence

from . import _codes, _pace
from ._instructions import *  # noqa: F401, F403
from ._numbering import choose_numbering
from ._stand_in import StandIn
from ._text import cells_of
from ._wiring import check_pins

__all__ = [
    "A00Codec", "A02Codec", "Alignment", "BacklightMode", "BaseCharLCD",
    "CharLCD", "CursorMode", "LCDConfig", "ST0BCodec", "ShiftMode", "cleared",
    "cursor",
]

# RPLCD has these modules. Here each of them is this one.
i2c = gpio = pigpio = lcd = codecs = common = sys.modules[__name__]
contextmanagers = common
for _name in "i2c gpio pigpio lcd codecs common contextmanagers".split():
    sys.modules[f"{__name__}.{_name}"] = common

# The order of the arguments of CharLCD in RPLCD.i2c, .gpio and .pigpio.
_I2C_ARGUMENTS = """i2c_expander address expander_params port cols rows dotsize
    charmap auto_linebreaks backlight_enabled""".split()
_GPIO_ARGUMENTS = """numbering_mode pin_rs pin_rw pin_e pins_data pin_backlight
    backlight_mode backlight_enabled cols rows dotsize charmap
    auto_linebreaks""".split()
_PIGPIO_ARGUMENTS = "pi pin_rs pin_rw".split()

# How RPi.GPIO numbers the pins: by their place on the header, or as GPIOs.
_BOARD, _BCM = 10, 11

# What a codec gives for "\r" and "\n".
CR, LF = -1, -2


class Alignment:
    left, right = "left", "right"


class ShiftMode:
    cursor, display = "cursor", "display"


class CursorMode:
    hide, line, blink = "hide", "line", "blink"


class BacklightMode:
    active_high, active_low = "active_high", "active_low"


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


class ST0BCodec:
    """Gives the codes for write() of ASCII, and a space for all else."""

    _table = {chr(code): code for code in (*range(8), *range(0x20, 0x7F))}

    def encode(self, text: str) -> list[int]:
        codes = {**self._table, "\r": CR, "\n": LF}
        return [codes.get(character, ord(" ")) for character in text]


class A02Codec(ST0BCodec):
    """Also gives the codes of Latin-1."""

    _table = ST0BCodec._table | {chr(code): code for code in range(0xA1, 256)}


class A00Codec(ST0BCodec):
    """Also gives the codes of the usual ROM's symbols and katakana."""

    _table = ST0BCodec._table | {c: code for code, c in _codes.A00.items()}


def _one_of(what: str, value: str, *choices: str) -> str:
    if value not in choices:
        raise ValueError(f"{what} must be one of {choices}, not {value!r}")
    return value


class CharLCD(StandIn):
    """Takes RPLCD's arguments, and ignores those that describe wiring."""

    def __init__(self, *in_order: Any, panel: str | int | None = None,
                 **given: Any) -> None:
        if in_order and isinstance(in_order[0], str):
            given.update(zip(_I2C_ARGUMENTS, in_order))
        elif in_order and in_order[0] in (_BOARD, _BCM):
            given.update(zip(_GPIO_ARGUMENTS, in_order))
        else:
            given.update(zip(_PIGPIO_ARGUMENTS, in_order))
        if given.get("numbering_mode"):
            choose_numbering(given["numbering_mode"])

        address = given.get("address")
        pace = _pace.RPLCD_GPIO if address is None else _pace.RPLCD_I2C
        cols, rows = given.get("cols"), given.get("rows")
        if cols or rows:
            self._attach(panel, address, pace, cols or 20, rows or 4)
            cols = cols or min(self._chip.columns, 20)
            rows = rows or self._chip.rows
        else:
            self._attach(panel, address, pace, None, None)
            cols, rows = self._chip.columns, self._chip.rows
        check_pins(self.panel, given.get("pin_rw"), given.get("pin_backlight"),
                   by_header=given.get("numbering_mode") == _BOARD)
        self.lcd = LCDConfig(rows, cols, given.get("dotsize", 8))
        self.codec = {"A00": A00Codec, "ST0B": ST0BCodec}.get(
            given.get("charmap", "A02"), A02Codec)()
        self.auto_linebreaks = given.get("auto_linebreaks", True)
        self.recent_auto_linebreak = False
        self.contrast = given.get("contrast", 0.5)
        self._cursor_pos = 0, 0
        self.backlight_enabled = given.get("backlight_enabled", True)

    def _move_to(self, row: int, col: int) -> None:
        self._cursor_pos = row, col
        self._chip.move_to(row, col)

    def _follow_character(self) -> None:
        """Moves on by a column, or from a row's end to the next row."""
        row, col = self._cursor_pos
        first, last = (0, self.lcd.cols - 1)[::self._chip.step]
        self.recent_auto_linebreak = self.auto_linebreaks and col == last
        if self.recent_auto_linebreak:
            self._move_to((row + 1) % self.lcd.rows, first)
        else:
            self._cursor_pos = row, col + self._chip.step

    def write_string(self, value: str) -> None:
        for part in re.findall(r"\r\n|\n\r|\r|\n|[^\r\n]+", value):
            if self._chip.in_cgram:
                self._chip.write_codes(part)
            elif part[0] not in "\r\n":
                text = _codes.from_unicode(part, self._chip.previous())
                for character in cells_of(text):
                    self._chip.put(character)
                    self._follow_character()
            elif len(part) == 1 or not self.recent_auto_linebreak:
                row, col = self._cursor_pos
                start = 0 if self._chip.step > 0 else self.lcd.cols - 1
                self._move_to((row + part.count("\n")) % self.lcd.rows,
                              start if "\r" in part else col)
        self._chip.show()

    def write(self, value: int) -> None:
        """Writes a code of the LCD's own ROM."""
        self._chip.write(value)
        if not self._chip.in_cgram:
            self._follow_character()
        self._chip.show()

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        # The chip's own Clear would end the text_align_mode "right".
        step = self._chip.step
        self._chip.clear()
        self._chip.step = step
        self.home()

    def home(self) -> None:
        self._cursor_pos = 0, 0
        self._chip.home()
        self._chip.show()

    def shift_display(self, amount: int) -> None:
        self._chip.set_register("shift", self._chip.shift - amount)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        self._chip.define(location, bitmap)

    def command(self, value: int) -> None:
        """Follows an instruction for the chip. cursor_pos follows it too."""
        before = self._chip.address
        self._chip.command(value)
        self._chip.show()
        if self._chip.address != before and not self._chip.in_cgram:
            # The address is in the row that starts nearest before it.
            start, row = max(
                (self._chip.address_of(row, 0), row)
                for row in range(self.lcd.rows)
                if self._chip.address_of(row, 0) <= max(self._chip.address, 0)
            )
            self._cursor_pos = row, self._chip.address - start

    def close(self, clear: bool = False) -> None:
        if clear:
            self.clear()
        self.panel.sync()

    # Programs also call the functions behind the properties, by these names.

    def _get_cursor_pos(self) -> tuple[int, int]:
        return self._cursor_pos

    def _set_cursor_pos(self, value: Sequence[int]) -> None:
        if not hasattr(value, "__getitem__") or len(value) != 2:
            raise ValueError("the cursor's position is a row and a column")
        row, col = value
        inside = 0 <= row < self.lcd.rows and 0 <= col < self.lcd.cols
        if self.auto_linebreaks and not inside:
            raise ValueError(
                f"{value!r} is not on {self.lcd.rows} rows "
                f"of {self.lcd.cols} columns"
            )
        self._move_to(row, col)
        self._chip.show()

    def _get_text_align_mode(self) -> str:
        return "left" if self._chip.step > 0 else "right"

    def _set_text_align_mode(self, value: str) -> None:
        _one_of("text_align_mode", value, "left", "right")
        self._chip.step = 1 if value == "left" else -1

    def _get_write_shift_mode(self) -> str:
        return "display" if self._chip.shifts_on_write else "cursor"

    def _set_write_shift_mode(self, value: str) -> None:
        _one_of("write_shift_mode", value, "cursor", "display")
        self._chip.shifts_on_write = value == "display"

    def _get_display_enabled(self) -> bool:
        return self._chip.display_on

    def _set_display_enabled(self, value: bool) -> None:
        self._chip.set_register("display_on", bool(value))

    def _get_cursor_mode(self) -> str:
        if self._chip.blink:
            return "blink"
        return "line" if self._chip.underline else "hide"

    def _set_cursor_mode(self, value: str) -> None:
        _one_of("cursor_mode", value, "hide", "line", "blink")
        self._chip.underline = value == "line"
        self._chip.set_register("blink", value == "blink")

    def _get_backlight_enabled(self) -> bool:
        return self._chip.lit

    def _set_backlight_enabled(self, value: float) -> None:
        self._chip.set_backlight(value or 0)

    cursor_pos = property(_get_cursor_pos, _set_cursor_pos)
    text_align_mode = property(_get_text_align_mode, _set_text_align_mode)
    write_shift_mode = property(_get_write_shift_mode, _set_write_shift_mode)
    display_enabled = property(_get_display_enabled, _set_display_enabled)
    cursor_mode = property(_get_cursor_mode, _set_cursor_mode)
    backlight_enabled = property(_get_backlight_enabled,
                                 _set_backlight_enabled)


BaseCharLCD = CharLCD


@contextlib.contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    """Moves the cursor before the block runs."""
    lcd.cursor_pos = row, col
    yield


@contextlib.contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    """Clears the display before the block runs."""
    lcd.clear()
    yield
