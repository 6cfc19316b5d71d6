# SPDX-License-Identifier: GPL-2.0-only
"""Chooses how RPi.GPIO numbers the pins, as an LCD's library would have.

Programs with buttons rely on that, and never call setmode() themselves.
"""

from __future__ import annotations

import sys


def choose_numbering(mode: int | None = None) -> None:
    """Sets that mode or BCM, if the program uses RPi.GPIO and has set none."""
    gpio = sys.modules.get("RPi.GPIO")
    if gpio and gpio.getmode() is None:
        gpio.setmode(gpio.BCM if mode is None else mode)
