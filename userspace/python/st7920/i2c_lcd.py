# SPDX-License-Identifier: GPL-2.0-only
"""The interface of the drivers for an I2C backpack that programs come with.

They go by the names I2C_LCD_driver, RPi_I2C_driver, lcddriver and drivers.
"""

from __future__ import annotations

import re
from time import sleep  # noqa: F401 (programs get it through "import *")
from typing import Any, Iterable

from . import _pace
from ._instructions import *  # noqa: F401, F403
from ._instructions import LCD_CLEARDISPLAY, LCD_SETCGRAMADDR
from ._stand_in import StandIn

# Bits of the backpack's port.
LCD_BACKLIGHT, LCD_NOBACKLIGHT = 0x08, 0
Rs = 0x01


def _is_on(state: int | str) -> bool:
    if isinstance(state, str):
        if state.lower() not in ("on", "off"):
            raise ValueError(f'a backlight is "on" or "off", not {state!r}')
        return state.lower() == "on"
    return bool(state)


class _Backpack:
    """The port of the backpack, of which only the backlight's bit counts."""

    def __init__(self, owner: lcd) -> None:
        self._owner = owner

    def write_cmd(self, cmd: int) -> None:
        self._owner.backlight(bool(cmd & LCD_BACKLIGHT))


def _address_in(wiring: Iterable[Any]) -> int | None:
    """Finds a backpack's address, as each copy of the driver has its order."""
    return next((each for each in wiring
                 if isinstance(each, int) and 0x20 <= each <= 0x3F), None)


class lcd(StandIn):
    """Each write lights the backlight."""

    def __init__(self, *wiring: Any, panel: str | int | None = None,
                 **more_wiring: Any) -> None:
        named = [more_wiring[key] for key in more_wiring if "addr" in key]
        address = _address_in([*named, *wiring])
        self._attach(panel, address, _pace.PASTED, 20, 4)
        self._stays_dark = False
        self.lcd_device = _Backpack(self)
        self.backlight(1)

    def _show(self) -> None:
        self._chip.show()
        if not self._chip.lit and not self._stays_dark:
            self._chip.set_backlight(1)

    def _move_to(self, line: int, pos: int) -> None:
        # With any other line, the text goes on where the last one ended.
        if line in (1, 2, 3, 4):
            self._chip.move_to(line - 1, pos)

    def lcd_display_string(self, string: Iterable[str], line: int = 1,
                           pos: int = 0) -> None:
        """Writes to a line from 1 to 4, at a column that is counted from 0."""
        self._move_to(line, pos)
        self._chip.write_codes("".join(string))
        self._show()

    def lcd_display_extended_string(self, string: str, line: int = 1) -> None:
        """Writes text in which {0xEF} stands for the code EFh."""
        self._move_to(line, 0)
        parts = re.split(r"\{0[xX]([0-9a-fA-F]{2})\}", string)
        self._chip.write_codes(parts[0])
        for code, text in zip(parts[1::2], parts[2::2]):
            self._chip.write(int(code, 16))
            self._chip.write_codes(text)
        self._show()

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Follows an instruction, or with the mode Rs writes a code."""
        if mode & Rs:
            self._chip.write(cmd)
        else:
            self._chip.command(cmd)
        self._show()

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_clear(self) -> None:
        self.lcd_write(LCD_CLEARDISPLAY)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Defines the custom characters from 0 on."""
        self._chip.command(LCD_SETCGRAMADDR)
        for character in fontdata:
            for row in character:
                self._chip.write(row)
        self._show()

    def backlight(self, state: int | str) -> None:
        """Takes 1 or 0, or "on" or "off"."""
        self._chip.set_backlight(_is_on(state))

    def lcd_backlight(self, state: int | str) -> None:
        self.backlight(state)

    def backlight_on(self) -> None:
        self.backlight(1)

    def backlight_off(self) -> None:
        self.backlight(0)

    def display_on(self) -> None:
        self._chip.display_on = True
        self._show()

    def display_off(self) -> None:
        self._chip.display_on = False
        self._show()

    # Other copies of the driver have these names.
    display_string = lcd_display_string_pos = lcd_display_string
    clear = lcd_clear
    write = lcd_write


class Lcd(lcd):
    """As in the package "drivers", where a backlight that is off stays so."""

    def lcd_backlight(self, state: int | str) -> None:
        self._stays_dark = not _is_on(state)
        self.backlight(state)


class CustomCharacters:
    """Has char_1_data to char_8_data, each eight rows such as "01110"."""

    def __init__(self, lcd: lcd) -> None:
        self.lcd = lcd
        for number in range(1, 9):
            setattr(self, f"char_{number}_data", ["00000"] * 8)

    def load_custom_characters_data(self) -> None:
        self.lcd.lcd_load_custom_chars(
            [int(row, 2) for row in getattr(self, f"char_{number}_data")]
            for number in range(1, 9)
        )
