# SPDX-License-Identifier: GPL-2.0-only
"""Adafruit's digitalio, but a pin is taken only when it is first used.

A program makes a DigitalInOut for each pin of its LCD. The real one would
take that pin from the driver at once, or fail. st7920.adafruit never uses
them, and the program's other pins work as before.
"""

from __future__ import annotations

import importlib
from typing import Any


def __getattr__(name: str) -> Any:
    if name.startswith("__"):
        raise AttributeError(name)
    return getattr(importlib.import_module("digitalio"), name)


class DigitalInOut:
    """Stands for the real one, and makes it when it is needed."""

    def __init__(self, pin: Any) -> None:
        vars(self).update(_wanted=pin, _real=None)

    def _take(self) -> Any:
        if self._real is None:
            real = importlib.import_module("digitalio").DigitalInOut
            vars(self)["_real"] = real(self._wanted)
        return self._real

    def __getattr__(self, name: str) -> Any:
        return getattr(self._take(), name)

    def __setattr__(self, name: str, value: Any) -> None:
        setattr(self._take(), name, value)

    def __enter__(self) -> DigitalInOut:
        return self

    def __exit__(self, *exception: object) -> None:
        self.deinit()

    def deinit(self) -> None:
        if self._real is not None:
            self._real.deinit()
