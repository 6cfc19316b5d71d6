# SPDX-License-Identifier: GPL-2.0-only
"""Gives each object of a stand-in for another library its panel.

panel= chooses one. Otherwise it is the first, unless the program has LCDs at
several I2C addresses. A lone address is ignored, as it is often a wrong one.
"""

from __future__ import annotations

import warnings
from weakref import WeakSet

from . import Panel
from ._hd44780 import HD44780
from ._pace import Pace

# All the objects of a panel share its model.
_models: dict[str, HD44780] = {}

# The objects that have not named a panel, by the address that they gave.
_by_address: dict[int | None, WeakSet[StandIn]] = {}


def _panel_at(address: int | None) -> Panel:
    first = Panel()
    if address is None:
        return first

    for path in sorted(first._path.parent.glob("lcd*")):
        if (path / "device").resolve().name.endswith(f"-{address:04x}"):
            return Panel(path.name)

    warnings.warn(f"no panel is at {address:#04x}, so what is for that LCD "
                  f"goes to {first.name}; 'st7920ctl list' shows the panels",
                  stacklevel=4)
    return first


class StandIn:
    """What the classes of all the stand-ins have."""

    _size: tuple[int | None, int | None]
    _pace: Pace

    def _use(self, panel: Panel) -> None:
        if panel.name not in _models:
            _models[panel.name] = HD44780(panel)
        self._chip = _models[panel.name]
        self.panel = self._chip.panel
        self._chip.reset(*self._size, self._pace.seconds(panel))

    def _attach(self, name: str | int | None, address: int | None, pace: Pace,
                columns: int | None, rows: int | None) -> None:
        """Sets _chip and panel, and clears the display.

        An ST7920 plays an LCD of the given size. A character LCD has its own.
        """
        self._size, self._pace = (columns, rows), pace
        panel = Panel(name)
        if name is None:
            # Only the second address shows that the first has a meaning.
            if len(_by_address) == 1 and address not in _by_address:
                (first, users), = _by_address.items()
                _move(list(users), _panel_at(first))
            _by_address.setdefault(address, WeakSet()).add(self)
            if len(_by_address) > 1:
                panel = _panel_at(address)
        self._use(panel)


def _move(users: list[StandIn], panel: Panel) -> None:
    """Gives objects another panel, which then shows what they have written."""
    if users and panel.name != users[0]._chip.panel.name:
        old = users[0]._chip
        for user in users:
            user._use(panel)
        users[0]._chip.take_over(old)
