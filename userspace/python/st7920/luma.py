# SPDX-License-Identifier: GPL-2.0-only
"""A panel as a device of luma.core."""

from __future__ import annotations

import contextlib
from typing import TYPE_CHECKING

from luma.core.device import device as _Base
from luma.core.interface.serial import noop

from . import Panel, PanelError

if TYPE_CHECKING:
    from PIL.Image import Image


class device(_Base):  # type: ignore[misc]
    """Has the mode "1", in which Pillow draws text crisply."""

    def __init__(self, name: str | int | None = None, rotate: int = 0) -> None:
        self.panel = Panel(name)
        self.panel._framebuffer()
        self.panel.clear()
        super().__init__(serial_interface=noop())
        self.capabilities(*(self.panel.size or ()), rotate, mode="1")
        self._image: Image | None = None
        self._shown = True

    def display(self, image: Image) -> None:
        self._image = self.preprocess(image).copy()
        if self._shown:
            self.show()

    def show(self) -> None:
        self._shown = True
        if self._image:
            self.panel.show(self._image)

    def hide(self) -> None:
        self._shown = False
        self.panel.clear()

    def contrast(self, level: int) -> None:
        """Does nothing: only the panel's own trimmer sets that."""

    def backlight(self, on: bool) -> None:
        with contextlib.suppress(PanelError):
            self.panel.backlight = bool(on)
