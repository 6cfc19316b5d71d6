# SPDX-License-Identifier: GPL-2.0-only
"""The interfaces of Adafruit_CharLCD and of adafruit_character_lcd.

The classes take their library's arguments, and ignore those for the wiring.
"""

from __future__ import annotations

import sys
import warnings
from time import sleep  # noqa: F401 (programs get it through "import *")
from typing import Any, Sequence

from . import _instructions, _pace
from ._instructions import *  # noqa: F401, F403
from ._numbering import choose_numbering
from ._stand_in import StandIn
from ._wiring import check_pins

# adafruit_character_lcd has these modules. Here each of them is this one.
character_lcd = character_lcd_i2c = sys.modules[__name__]
character_lcd_spi = character_lcd_rgb_i2c = character_lcd
for _suffix in "", "_i2c", "_spi", "_rgb_i2c":
    sys.modules[f"{__name__}.character_lcd{_suffix}"] = character_lcd

# The buttons of a plate.
SELECT, RIGHT, DOWN, UP, LEFT = range(5)


def _read_button() -> bool:
    warnings.warn("st7920 cannot read a plate's buttons, so none is ever "
                  "pressed", stacklevel=3)
    return False


class _Display(StandIn):
    """What both libraries have."""

    # The names of the arguments, in order. "-" is one that is not used.
    _ARGUMENTS = ""
    _PACE = _pace.ADAFRUIT_GPIO

    def __init__(self, *in_order: Any, panel: str | int | None = None,
                 **given: Any) -> None:
        given.update(zip(self._ARGUMENTS.split(), in_order))
        columns = given.get("cols") or given.get("columns")
        self._attach(panel, given.get("address"), self._PACE, columns,
                     given.get("lines"))
        check_pins(self.panel, given.get("read_write"),
                   given.get("backlight", given.get("backlight_pin")))
        self._cols: int = columns or self._chip.columns
        self._lines: int = given.get("lines") or self._chip.rows
        self._chip.set_backlight(given.get("initial_backlight", 1))
        self._start()

    def _start(self) -> None:
        """Sets up what only one of the libraries has."""

    def _set(self, register: str, value: object) -> None:
        self._chip.set_register(register, value)

    def _write8(self, value: int, char_mode: bool = False) -> None:
        if char_mode:
            self._chip.write(value)
        else:
            self._chip.command(value)
        self._chip.show()

    def clear(self) -> None:
        self._write8(_instructions.LCD_CLEARDISPLAY)

    def home(self) -> None:
        self._write8(_instructions.LCD_RETURNHOME)

    def move_left(self) -> None:
        self._set("shift", self._chip.shift + 1)

    def move_right(self) -> None:
        self._set("shift", self._chip.shift - 1)

    def create_char(self, location: int, pattern: Sequence[int]) -> None:
        self._chip.define(location % 8, pattern[:8])


class Adafruit_CharLCD(_Display):
    """The class of the older library, with the names of its first version."""

    _ARGUMENTS = "- - - - - - cols lines backlight - - - - initial_backlight"

    def _start(self) -> None:
        vars(self).update((name, value) for name, value
                          in vars(_instructions).items() if name[:4] == "LCD_")
        choose_numbering()

    def _move_to(self, col: int, row: int) -> None:
        # The library lets the row just below the last through, out of sight.
        self._chip.move_to(self._lines - 1 if row > self._lines else row, col)

    def set_cursor(self, col: int, row: int) -> None:
        self._move_to(col, row)
        self._chip.show()

    def message(self, text: str) -> None:
        """Writes at the cursor. The nth newline goes to the start of row n."""
        margin = 0 if self._chip.step > 0 else self._cols - 1
        for row, line in enumerate("".join(text).split("\n")):
            if row:
                self._move_to(margin, row)
            self._chip.write_codes(line)
        self._chip.show()

    def enable_display(self, enable: bool) -> None:
        self._set("display_on", bool(enable))

    def show_cursor(self, show: bool) -> None:
        self._set("underline", bool(show))

    def blink(self, blink: bool = True) -> None:
        self._set("blink", bool(blink))

    def autoscroll(self, autoscroll: bool = True) -> None:
        self._set("shifts_on_write", bool(autoscroll))

    def set_left_to_right(self) -> None:
        self._set("step", 1)

    def set_right_to_left(self) -> None:
        self._set("step", -1)

    def set_backlight(self, backlight: float) -> None:
        self._chip.set_backlight(backlight)

    write8 = _Display._write8

    # The first version was a file that programs came with.

    def begin(self, cols: int, lines: int) -> None:
        self._cols, self._lines = cols, lines

    def display(self) -> None:
        self.enable_display(True)

    def noDisplay(self) -> None:
        self.enable_display(False)

    def cursor(self) -> None:
        self.show_cursor(True)

    def noCursor(self) -> None:
        self.show_cursor(False)

    def noBlink(self) -> None:
        self.blink(False)

    def noAutoscroll(self) -> None:
        self.autoscroll(False)

    setCursor = set_cursor
    leftToRight, rightToLeft = set_left_to_right, set_right_to_left
    scrollDisplayLeft = DisplayLeft = _Display.move_left
    scrollDisplayRight = _Display.move_right
    createChar = _Display.create_char
    write4bits = _Display._write8


class Adafruit_CharLCDBackpack(Adafruit_CharLCD):
    _ARGUMENTS = "address - cols lines"
    _PACE = _pace.ADAFRUIT_I2C


class Adafruit_RGBCharLCD(Adafruit_CharLCD):
    _ARGUMENTS = "- - - - - - cols lines"

    def set_color(self, red: float, green: float, blue: float) -> None:
        """Lights the one backlight for any colour but black."""
        self.set_backlight(any((red, green, blue)))


class Adafruit_CharLCDPlate(Adafruit_RGBCharLCD):
    _ARGUMENTS = "address - cols lines"
    _PACE = _pace.ADAFRUIT_I2C

    def is_pressed(self, button: int) -> bool:
        return _read_button()


class Character_LCD(_Display):
    """The class of adafruit_character_lcd, the library for CircuitPython."""

    _ARGUMENTS = "- - - - - - columns lines"
    LEFT_TO_RIGHT, RIGHT_TO_LEFT = 0, 1

    def _start(self) -> None:
        self.columns, self.lines = self._cols, self._lines
        self.column = self.row = 0
        self.column_align = False
        self._message: str | None = None
        self._direction = self.LEFT_TO_RIGHT

    def _move_to(self, column: int, row: int) -> None:
        self.column = min(column, self.columns - 1)
        self.row = min(row, self.lines - 1)
        self._chip.move_to(self.row, self.column)

    def cursor_position(self, column: int, row: int) -> None:
        """Moves the cursor, and sets where the next message starts."""
        self._move_to(column, row)
        self._chip.show()

    @property
    def message(self) -> str | None:
        return self._message

    @message.setter
    def message(self, message: str) -> None:
        self._message = message
        start, margin = self.column, 0
        if self._direction == self.RIGHT_TO_LEFT:
            start, margin = self.columns - 1 - start, self.columns - 1
        lines = "".join(message).split("\n") if message else []
        for row, line in enumerate(lines, self.row):
            self._move_to(start, row)
            self._chip.write_codes(line)
            if not self.column_align:
                start = margin
        self.column = self.row = 0
        self._chip.show()

    @property
    def text_direction(self) -> int:
        return self._direction

    @text_direction.setter
    def text_direction(self, direction: int) -> None:
        self._direction = direction
        self._set("step", -1 if direction == self.RIGHT_TO_LEFT else 1)

    @property
    def display(self) -> bool:
        return self._chip.display_on

    @display.setter
    def display(self, enable: bool) -> None:
        self._set("display_on", bool(enable))

    @property
    def cursor(self) -> bool:
        return self._chip.underline

    @cursor.setter
    def cursor(self, show: bool) -> None:
        self._set("underline", bool(show))

    @property
    def blink(self) -> bool:
        return self._chip.blink

    @blink.setter
    def blink(self, blink: bool) -> None:
        self._set("blink", bool(blink))


class Character_LCD_Mono(Character_LCD):
    _ARGUMENTS = "- - - - - - columns lines backlight_pin"

    @property
    def backlight(self) -> bool:
        return self._chip.lit

    @backlight.setter
    def backlight(self, enable: bool) -> None:
        self._chip.set_backlight(bool(enable))


class Character_LCD_I2C(Character_LCD_Mono):
    _ARGUMENTS = "- columns lines address"
    _PACE = _pace.CIRCUITPYTHON_I2C


class Character_LCD_SPI(Character_LCD_Mono):
    _ARGUMENTS = "- - columns lines"


class Character_LCD_RGB(Character_LCD):
    _ARGUMENTS = "- - - - - - columns lines - - - read_write"
    _color: Sequence[int] | int = (0, 0, 0)

    @property
    def color(self) -> Sequence[int] | int:
        """Any colour but black lights the one backlight."""
        return self._color

    @color.setter
    def color(self, color: Sequence[int] | int) -> None:
        self._color = color
        lit = color != 0 if isinstance(color, int) else any(color)
        self._chip.set_backlight(lit)


class Character_LCD_RGB_I2C(Character_LCD_RGB):
    _ARGUMENTS = "- columns lines address"
    _PACE = _pace.CIRCUITPYTHON_I2C

    @property
    def select_button(self) -> bool:
        return _read_button()

    left_button = right_button = up_button = down_button = select_button
