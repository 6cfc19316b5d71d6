# SPDX-License-Identifier: GPL-2.0-only
"""Splits text into the cells of a character LCD, as the driver does."""

from __future__ import annotations

import re
import unicodedata

# Accents, direction marks, skin tones and the like, which take no cell.
_NO_CELL = (
    "\u00ad\u0300-\u036f\u0483-\u0489\u0591-\u05bd\u0610-\u061a\u061c"
    "\u064b-\u065f\u180b-\u180f\u1ab0-\u1aff\u1dc0-\u1dff\u200b-\u200f"
    "\u202a-\u202e\u2060-\u206f\u20d0-\u20ff\u302a-\u302f\u3099\u309a"
    "\ufe00-\ufe0f\ufe20-\ufe2f\ufeff\U0001f3fb-\U0001f3ff"
    "\U000e0000-\U000e0fff"
)
_EMOJI = "[\u2190-\u2bff\U0001f000-\U0001faff]"

# Several code points that show as one emoji: a flag, or people joined by ZWJ.
_FLAG = re.compile("[\U0001f1e6-\U0001f1ff]{1,2}")
_JOINED = re.compile(f"({_EMOJI})(?:[{_NO_CELL}]*\u200d{_EMOJI})+")
_DROPPED = re.compile(f"[{_NO_CELL}]")

# The usual ROM shows a voiced kana as its base, and a mark in a second cell.
_VOICED = re.compile("[\u304c-\u307d\u3094\u30ac-\u30dd\u30f4]")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]")


def _split_kana(match: re.Match[str]) -> str:
    parts = unicodedata.normalize("NFD", match[0])
    return parts.translate({0x3099: 0x309B, 0x309A: 0x309C})


def cells_of(text: str) -> str:
    """Returns text with one character for each cell. Controls are blank."""
    text = unicodedata.normalize("NFC", text)
    text = _JOINED.sub(r"\1", text)
    text = _FLAG.sub("\ufffd", text)
    text = _DROPPED.sub("", text)
    text = _VOICED.sub(_split_kana, text)
    return _CONTROL.sub(" ", text)
