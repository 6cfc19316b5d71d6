# SPDX-License-Identifier: GPL-2.0-only
"""Turns the codes of a character LCD into the characters of the driver."""

from __future__ import annotations

import re

_FIRST_GLYPH, _FIRST_ROM_CODE = 0xE000, 0xE100

# Where the usual ROM, A00, differs from Latin-1.
A00 = {
    0x5C: "¥", 0x7E: "→", 0x7F: "←",
    **{code: chr(0xFF61 + code - 0xA1) for code in range(0xA1, 0xDF)},
    0xDF: "°", 0xE0: "α", 0xE1: "ä", 0xE2: "ß", 0xE3: "ε", 0xE4: "µ",
    0xE5: "σ", 0xE6: "ρ", 0xE8: "√", 0xEC: "¢", 0xEE: "ñ", 0xEF: "ö",
    0xF2: "θ", 0xF3: "∞", 0xF4: "Ω", 0xF5: "ü", 0xF6: "Σ", 0xF7: "π",
    0xFD: "÷", 0xFF: "█",
}

# An ST7920's small font has no katakana. Programs use these ones as symbols.
_WITHOUT_ROM = {**A00, 0xA0: " ", 0xA5: "·", 0xB0: "-", 0xDB: "□", 0xFE: " "}

# The codes of a degree and a block are also the letters ß and ÿ. They stand
# in a word if they follow a vowel, or if a small letter follows them.
_VOWEL = "[aeiouyäöüAEIOUYÄÖÜ]"
_LETTER_OR_SYMBOL = re.compile(
    rf"""(?P<letter>
        (?<={_VOWEL}) ß (?![CF]\b)
      | (?<!\d) ß (?![cf]\b) (?=[a-z])
      | (?<={_VOWEL}) ÿ (?!ÿ)
      | (?<=[A-Za-z]) ÿ (?=[a-z])
    ) | [ßÿ]""", re.VERBOSE,
)


def character_of(code: int, has_rom: bool) -> str:
    """Returns what shows a code. has_rom is true for a character LCD."""
    if code < 16:
        return chr(_FIRST_GLYPH + code % 8)
    if " " <= chr(code) <= "z" and chr(code) != "\\":
        return chr(code)
    if has_rom:
        return chr(_FIRST_ROM_CODE + code)
    latin = chr(code) if chr(code).isprintable() else " "
    return _WITHOUT_ROM.get(code, latin)


def with_symbols(text: str, before: str) -> str:
    """Makes ß a degree and ÿ a block, where they do not stand in a word.

    before is the character to the left of the text on the display.
    """
    # A bar is often drawn a block at a time, right after its label.
    if not text.startswith("ß"):
        before = " "
    return _LETTER_OR_SYMBOL.sub(
        lambda match: match["letter"] or A00[ord(match[0])], before + text
    )[1:]


def from_unicode(text: str, before: str) -> str:
    """Reads text as Unicode, but for custom characters and the two symbols."""
    glyphs = {code: _FIRST_GLYPH + code for code in range(8)}
    return with_symbols(text, before).translate(glyphs)


def from_codes(text: str, before: str, has_rom: bool) -> str:
    """Reads each character up to 255 as a code, and the others as Unicode."""
    return "".join(
        symbol if ord(each) > 255 or each in "ßÿ{|}"
        else character_of(ord(each), has_rom)
        for each, symbol in zip(text, with_symbols(text, before))
    )
