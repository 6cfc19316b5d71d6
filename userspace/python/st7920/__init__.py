# SPDX-License-Identifier: GPL-2.0-only
"""Text and pictures on the panels of the st7920 kernel driver."""

from __future__ import annotations

import errno
import fcntl
import io
import operator
import os
import struct
import unicodedata
from pathlib import Path
from typing import TYPE_CHECKING, Callable, Iterable, Iterator, Literal
from typing import TypeVar, overload

from ._error import PanelError
from ._tool import Keys, Row, Tool, Window, one_line, screen_text

if TYPE_CHECKING:
    from PIL.Image import Image

__all__ = ["Keys", "Lines", "Panel", "PanelError", "Window"]

_Item = TypeVar("_Item")

_CLASS = Path("/sys/class/st7920")
_FBIOGET_VSCREENINFO = 0x4600
_FBIOGET_VBLANK = 0x80204612
_ADVICE = {
    errno.EACCES: "permission denied; use sudo, or join the group video",
    errno.EBUSY: "another program has taken the graphics; stop it first",
    errno.EIO: "cannot send to the panel; check its wires",
    errno.ENODEV: "the panel is gone",
    errno.ENOENT: "the panel is gone, or its kernel module is too old",
}
_REFUSALS = {
    errno.E2BIG: "a row takes up to 256 characters",
    errno.EFBIG: "it takes up to 4096 bytes",
    errno.EILSEQ: "the text has a NUL",
    errno.EINVAL: "it is in the wrong form, or has too many lines",
    errno.ERANGE: "a number is out of range",
}


def _explain(error: OSError, path: Path) -> Exception:
    number = error.errno or 0
    if number in _REFUSALS:
        return ValueError(f"{path}: {_REFUSALS[number]}")
    return PanelError(number, f"{path}: {_ADVICE.get(number, error.strerror)}")


def _read(path: Path) -> bytes:
    try:
        with open(path, "rb", buffering=0) as file:
            return file.read(4096)
    except OSError as error:
        raise _explain(error, path) from None


def _write(path: Path, value: object) -> None:
    data = unicodedata.normalize("NFC", f"{value}\n").encode()
    try:
        with open(os.open(path, os.O_WRONLY), "wb") as file:
            file.write(data)
    except OSError as error:
        raise _explain(error, path) from None


def _options(**values: object) -> list[str]:
    """Returns an option for each value that is not None."""
    given = {key: value for key, value in values.items() if value is not None}
    return [f"--{key}={one_line(value)}" for key, value in given.items()]


def _flags(**values: object) -> list[str]:
    """Returns an option for each value that is true."""
    return [f"--{key}" for key, value in values.items() if value]


def _number(text: str) -> float:
    return float(text) if "." in text else int(text)


def _seconds(seconds: float | None) -> str | None:
    """Returns a time for st7920ctl, to which 0 would mean for ever."""
    if seconds is None:
        return None
    return f"{max(seconds, 0.001) if seconds >= 0 else seconds:.3f}"


class Lines:
    """The rows of a panel. One that is too long scrolls."""

    def __init__(self, panel: Panel) -> None:
        self._panel = panel

    def _name(self, row: int) -> str:
        rows = len(self)
        if not -rows <= operator.index(row) < rows:
            raise IndexError(f"the panel has rows 0 to {rows - 1}, not {row}")
        return f"line{row % rows}"

    def __len__(self) -> int:
        return self._panel.rows

    def __iter__(self) -> Iterator[str]:
        return (self[row] for row in range(len(self)))

    def __getitem__(self, row: int) -> str:
        return self._panel._get(self._name(row))

    def __setitem__(self, row: int, text: str) -> None:
        self._panel._set(self._name(row), text)


class Panel:
    """A panel, by a name such as "lcd1" or by its number; or the first."""

    def __init__(self, name: str | int | None = None) -> None:
        found = sorted(int(path.name[3:]) for path in _CLASS.glob("lcd*"))
        wanted = "" if name is None else str(name).removeprefix("lcd")
        found = [each for each in found if name is None or str(each) == wanted]
        if not found:
            which = "" if name is None else f" {name}"
            raise PanelError(
                errno.ENODEV,
                f"there is no panel{which}; "
                "run 'st7920ctl doctor' to find out why",
            )
        self.name = f"lcd{found[0]}"
        self.lines = Lines(self)
        self._path = _CLASS / self.name
        self._graphics = (self._path / "mode").exists()

    def _get(self, attribute: str) -> str:
        return _read(self._path / attribute).decode()[:-1]

    def _set(self, attribute: str, value: object) -> None:
        _write(self._path / attribute, value)

    @property
    def columns(self) -> int:
        return int(self._get("columns"))

    @property
    def rows(self) -> int:
        return int(self._get("rows"))

    @property
    def size(self) -> tuple[int, int] | None:
        """In pixels, upright; None on a character LCD."""
        if not self._graphics:
            return None
        mode = _read(self._framebuffer() / "modes").split(b":")[1]
        width, height = mode.split(b"p")[0].split(b"x")
        return int(width), int(height)

    @property
    def text(self) -> str:
        return self._get("text")

    @text.setter
    def text(self, text: str) -> None:
        self._set("text", text)

    @property
    def font(self) -> str:
        """Of the panel's text: "large" or "small"."""
        if self._graphics:
            return self._get("font")

        # This raises if the panel is gone.
        self._get("rows")
        return "large"

    @font.setter
    def font(self, font: str) -> None:
        if font not in ("large", "small"):
            raise ValueError(f'a font is "large" or "small", not {font!r}')
        if self._graphics:
            self._set("font", font)

    def _run(self, command: str, *arguments: str) -> Tool:
        return Tool(command, f"--panel={self.name}", *arguments)

    def screen(self, *rows: Row) -> None:
        """Shows rows such as "bar 40 Load" or ("title", name, time)."""
        text = screen_text(rows)
        self._run("screen").finish(text)

    def window(self, idle: bool = False) -> Window:
        """Opens a window for screens that change."""
        options = _flags(follow=True, answer=True, idle=idle)
        options += _options(panel=self.name)
        return Window(Tool("screen", *options, detached=True))

    @overload
    def menu(
        self, items: Iterable[_Item], title: str | None = ...,
        selected: int = ..., timeout: float | None = ..., wrap: bool = ...,
        index: Literal[False] = ...,
    ) -> _Item | None: ...

    @overload
    def menu(
        self, items: Iterable[object], title: str | None = ...,
        selected: int = ..., timeout: float | None = ..., wrap: bool = ...,
        *, index: Literal[True],
    ) -> int | None: ...

    def menu(
        self,
        items: Iterable[object],
        title: str | None = None,
        selected: int = 0,
        timeout: float | None = None,
        wrap: bool = False,
        index: bool = False,
    ) -> object:
        """Returns the item that the user chooses, or its index; or None."""
        items = list(items)
        options = _options(
            title=title, selected=selected, timeout=_seconds(timeout)
        )
        tool = self._run("menu", *_flags(index=True, wrap=wrap), *options)

        # The space keeps an empty item from being passed over.
        lines = "".join(f"{one_line(item)} \n" for item in items)
        number = tool.finish(lines, may_leave=True)
        if number is None:
            return None
        return int(number) if index else items[int(number)]

    def adjust(
        self,
        value: float,
        low: float,
        high: float,
        step: float = 1,
        title: str | None = None,
        unit: str = "",
        timeout: float | None = None,
        wrap: bool = False,
        accelerate: bool = False,
        on_change: Callable[[float], object] | None = None,
    ) -> float | None:
        """Returns the number that the user sets, or None."""
        options = _flags(follow=True, wrap=wrap, accelerate=accelerate)
        options += _options(
            step=step, title=title, unit=unit, timeout=_seconds(timeout)
        )
        tool = self._run("adjust", *options, "--", f"{value}/{low}..{high}")
        try:
            # The last line is the answer, which repeats the last change.
            for number in map(_number, tool.lines()):
                if on_change and number != value:
                    on_change(number)
                value = number
            return None if tool.finish(may_leave=True) is None else value
        finally:
            tool.close()

    def prompt(
        self,
        text: str = "",
        title: str | None = None,
        characters: str | None = None,
        timeout: float | None = None,
    ) -> str | None:
        """Returns the line that the user writes, or None."""
        options = _options(
            title=title, characters=characters, timeout=_seconds(timeout)
        )
        tool = self._run("prompt", *options, "--", one_line(text))
        line = tool.finish(may_leave=True)
        return None if line is None else line[:-1]

    def keys(self, idle: float | None = None) -> Keys:
        """Returns an iterator over "right", "left", "enter" and so on."""
        return Keys(Tool("keys", *_options(idle=_seconds(idle))))

    def _light(self) -> Path:
        if (self._path / "backlight").exists():
            return self._path / "backlight"

        # This raises if the panel is gone, or its kernel module too old.
        self._get("windows")
        raise PanelError(
            errno.ENOTSUP, f"{self.name} has no backlight that can be set"
        )

    def _held_level(self) -> str:
        """The level while a program or a message holds the light, or ""."""
        known = (self._path / "held_brightness").exists()
        return self._get("held_brightness") if known else ""

    @property
    def backlight(self) -> int:
        """From 0 to 100 per cent. It can be set to True or False too."""
        light = self._light()
        most = int(_read(light / "max_brightness"))
        level = int(self._held_level() or _read(light / "brightness"))
        return max(round(100 * level / most), min(level, 1))

    @backlight.setter
    def backlight(self, percent: int) -> None:
        percent = 100 if percent is True else percent
        if not 0 <= percent <= 100:
            raise ValueError(f"a backlight is from 0 to 100, not {percent}")
        light = self._light()
        level = round(percent * int(_read(light / "max_brightness")) / 100)
        _write(light / "brightness", max(level, int(percent > 0)))
        if percent and int(_read(light / "bl_power")):
            _write(light / "bl_power", 0)
        if self._held_level():
            self._set("held_brightness", "")

    def glyph(self, n: int, rows: Iterable[int]) -> str:
        """Defines custom character n, and returns it for use in text."""
        count, height = (4, 16) if self._graphics else (8, 8)
        numbers = [f"{row:x}" for row in rows]
        if not 0 <= n < count or len(numbers) > height:
            raise ValueError(
                f"{self.name} has glyphs 0 to {count - 1}, of {height} rows"
            )
        numbers += ["0"] * (height - len(numbers))
        self._set(f"glyph{n}", " ".join(numbers))
        return chr(0xE000 + n)

    def message(self, text: str, seconds: float = 3) -> None:
        """Shows text over all else; with 0 seconds, until the next."""
        if not 0 <= seconds <= 3600:
            raise ValueError(f"a message stays 0 to 3600 s, not {seconds}")

        # The driver would show the start, and only then refuse the rest.
        if len(unicodedata.normalize("NFC", f"{text}\n").encode()) > 4096:
            raise ValueError("a message takes up to 4096 bytes")

        ms = round(1000 * seconds) or int(seconds > 0)
        self._set("message_for", f"{ms} {text}")

    def _framebuffer(self) -> Path:
        for folder in self._path.glob("device/graphics/fb*"):
            return folder
        why = "no framebuffer" if self._graphics else "no graphics, only text"
        raise PanelError(errno.ENOTSUP, f"{self.name} has {why}")

    def _draw(self, luma: bytes) -> None:
        """Takes a byte for each pixel, 0 or 255."""
        folder = self._framebuffer()
        path = Path("/dev", folder.name)
        pitch = int(_read(folder / "stride"))
        try:
            with open(path, "r+b", buffering=0) as file:
                info = fcntl.ioctl(file, _FBIOGET_VSCREENINFO, bytes(160))
                width, height, top, bits = struct.unpack_from("2I12x2I", info)
                try:
                    fcntl.ioctl(file, _FBIOGET_VBLANK, bytes(32))
                except OSError as error:
                    # There is no such request, but any fails so if it is held.
                    if error.errno == errno.EBUSY:
                        raise
                each = bits // 8
                pixels = bytearray(each * len(luma))
                for part in range(each):
                    pixels[part::each] = luma
                row = each * width
                os.pwrite(file.fileno(), b"".join(
                    pixels[y * row:(y + 1) * row].ljust(pitch, b"\0")
                    for y in range(height)
                ), top * pitch)
        except OSError as error:
            raise _explain(error, path) from None

    def show(self, image: Image | str | os.PathLike[str]) -> None:
        """Shows a Pillow image or a file: centred, dithered, and shrunk."""
        from PIL import Image as images

        self._framebuffer()
        if isinstance(image, (str, os.PathLike)):
            try:
                with images.open(os.fspath(image)) as opened:
                    image = opened.copy()
            except OSError as error:
                raise ValueError(f"cannot show a picture: {error}") from None
        size = self.size or (0, 0)
        if image.mode.startswith("I;16") or image.mode == "I":
            image = image.convert("I")
            if max(image.getdata(), default=0) > 255:
                image = image.point(lambda value: value * (1 / 256))
        if image.mode == "LAB":
            image = image.getchannel("L")
        if image.mode != "1" or image.size != size:
            image = image.convert("LA" if image.mode == "La" else "RGBA")
            image.thumbnail(size)
            page = images.new("L", size)
            place = (size[0] - image.width) // 2, (size[1] - image.height) // 2
            page.paste(image.convert("L"), place, image.getchannel("A"))
            image = page.convert("1")
        self._draw(image.convert("L").tobytes())
        if self._get("mode") == "text":
            self._set("mode", "overlay")

    def snapshot(self) -> Image:
        """What the display shows, as a Pillow image with white for on."""
        from PIL import Image as images, ImageChops

        pbm = images.open(io.BytesIO(_read(self._path / "snapshot")))
        return ImageChops.invert(pbm.convert("L")).convert("1")

    def clear(self) -> None:
        """Clears text and graphics. The backlight stays on."""
        size = self.size
        if size:
            off = b"\xff" if self._get("invert") == "1" else b"\0"
            self._draw(off * size[0] * size[1])
            self._set("reverse", "")
        self._set("text", "" if size else "\f")

    def sync(self) -> None:
        """Waits until the panel shows all that has been written."""
        self._set("sync", 1)
