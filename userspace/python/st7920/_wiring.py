# SPDX-License-Identifier: GPL-2.0-only
"""Warns of a pin that a program would have driven, and that the overlay lacks.

The stand-ins for other libraries drive no pin themselves. An RW that nothing
drives goes high, and the LCD then sends its 5 V into the Pi.
"""

from __future__ import annotations

import warnings
from typing import Any

from . import Panel

# The GPIO on each pin of the Pi's header.
_HEADER = {
    3: 2, 5: 3, 7: 4, 8: 14, 10: 15, 11: 17, 12: 18, 13: 27, 15: 22, 16: 23,
    18: 24, 19: 10, 21: 9, 22: 25, 23: 11, 24: 8, 26: 7, 27: 0, 28: 1, 29: 5,
    31: 6, 32: 12, 33: 13, 35: 19, 36: 16, 37: 26, 38: 20, 40: 21,
}


def _gpio_of(pin: Any, by_header: bool) -> int | None:
    """Takes a number, or a DigitalInOut of st7920.digitalio."""
    if isinstance(pin, int):
        return _HEADER.get(pin) if by_header else pin

    # On a Pi 5, the id is a chip and a line.
    number = getattr(getattr(pin, "_wanted", None), "id", None)
    return number[-1] if isinstance(number, tuple) else number


def _warn(problem: str, parameter: str, gpio: int | None) -> None:
    value = "GPIO" if gpio is None else gpio
    warnings.warn(f"{problem} run this, and reboot: sudo st7920ctl setup "
                  f"--param {parameter}={value}", stacklevel=4)


def check_pins(panel: Panel, rw: Any = None, backlight: Any = None,
               by_header: bool = False) -> None:
    """Takes the pins that the program has named, or None."""
    node = panel._path / "device" / "of_node"
    if not (node / "data-gpios").exists():
        return

    if rw is not None and not (node / "rw-gpios").exists():
        _warn("nothing drives the LCD's RW, so it can send 5 V into the Pi. "
              "Wire RW to ground. Or, to keep its pin,",
              "pin_rw", _gpio_of(rw, by_header))
    if backlight is not None and not (node / "backlight").exists():
        _warn("nothing drives the backlight's pin, so the LCD stays dark. "
              "To light it,",
              "pin_bl", _gpio_of(backlight, by_header))
