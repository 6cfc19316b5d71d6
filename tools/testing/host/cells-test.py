# SPDX-License-Identifier: GPL-2.0-only
"""Checks that the Python package counts cells as the driver does.

Usage: cells-test.py LIBRARY, which is userspace/shared as a shared object.
"""

import ctypes
import sys
import unicodedata

from st7920._text import cells_of

shared = ctypes.CDLL(sys.argv[1])
shared.cell_counter_new.restype = ctypes.c_void_p
counter = ctypes.c_void_p(shared.cell_counter_new(None))


def count(text):
    utf8 = text.encode()
    shared.cell_counter_restart(counter)
    return shared.cell_counter_add(counter, utf8, ctypes.c_size_t(len(utf8)))


texts = ["a" + chr(c) for c in range(0x20, 0xE1000)
         if unicodedata.category(chr(c)) not in ("Cs", "Cc", "Zl", "Zp")]
texts += ["\U0001F1E9\U0001F1EA", "\U0001F468\u200d\U0001F469", "\u1112\u1161"]
wrong = []
for text in texts:
    cells = cells_of(text)
    composed = unicodedata.normalize("NFC", text)
    if not len(cells) == count(cells) == count(composed):
        wrong.append(text)

if wrong:
    sys.exit(f"{len(wrong)} are counted wrongly: {wrong[:40]!a}")
