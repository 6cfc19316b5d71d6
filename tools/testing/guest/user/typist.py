#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Writes a line of its input into the prompt that is open, as a user would.

It has only the glass, and the made-up knob of knob.sh. The first time, it
turns through all keys to learn where they are. It reads the marked key before
each push, and prints how many clicks and pushes the line has taken.
"""
import json
import os
import re
import subprocess
import time
from pathlib import Path

from st7920 import Panel

NOTES = Path("/tmp/typist.json")
NEXT_PAGE = "ABC", "012", "#$%", "abc"
panel = Panel()


def look():
    panel.sync()
    return subprocess.check_output(["glass", "pbm"], text=True).split()[3:]


def ink(rows):
    """Returns the pixels of the rows as one text, with no side margins."""
    lit = [row for row in rows if "1" in row]
    left = min((row.index("1") for row in lit), default=0)
    return "/".join(row[left:].rstrip("0") for row in rows).rstrip("/")


def shapes_of_labels():
    """Finds out how each label looks as plain text."""
    drawn_as = {" ": "␣", "0": "∅" if panel.size else "0"}
    labels = [*map(chr, range(32, 127)), *NEXT_PAGE, "Del", "OK"]
    shapes = {}
    with panel.window() as window:
        for label in labels:
            window.screen(("text", label.translate(str.maketrans(drawn_as))))
            shapes[ink(look())] = label
    assert len(shapes) == len(labels), "two keys look the same"
    return shapes


def marked_shape():
    rows = look()
    if panel.size:
        # The mark is an inverted box. The title's rule is wider than any.
        for y, row in enumerate(rows):
            if box := re.search("(?<!1)1{9,60}(?!1)", row):
                inverse = str.maketrans("01", "10")
                return ink([each[box.start():box.end()].translate(inverse)
                            for each in rows[y + 1:y + 11]])
        return None

    text = subprocess.check_output(["glass", "text"], text=True).splitlines()
    for y, line in enumerate(text[2:], 2):
        if box := re.search(r"\[(\S|\w+|#\$%)\]", line):
            left, right = box.span(1)
            return ink([row[5 * left:5 * right] for row in rows[8 * y:][:8]])
    return None


def read_mark(is_good):
    deadline = time.monotonic() + 30
    while not ((label := shapes.get(marked_shape())) and is_good(label)):
        assert time.monotonic() < deadline, "\n".join(look())
    return label


def play(moves):
    os.write(8, f"{moves}.".encode())
    os.read(9, 7)


def learn_pages():
    """Returns the keys of each page, and leaves the prompt as it was."""
    pages = []
    for _ in NEXT_PAGE:
        keys = []
        while keys[-1:] != ["OK"]:
            keys.append(read_mark(lambda label: label not in keys))
            play(">")
        pages.append(keys)
        play("<<<<p>>>>")
        read_mark(lambda label: label not in [*keys, *NEXT_PAGE, " "])
    return pages


class Hand:
    def __init__(self):
        self.page = self.at = self.moves = 0

    def push(self, label):
        keys = pages[self.page]
        ahead = (keys.index(label) - self.at) % len(keys)
        turn = min(">" * ahead, "<" * (len(keys) - ahead), key=len)
        play(turn)
        read_mark(lambda seen: seen == label)
        play("p")
        self.at = keys.index(label)
        self.moves += len(turn) + 1

    def write(self, label):
        while label not in pages[self.page]:
            self.push(NEXT_PAGE[self.page])
            self.page = (self.page + 1) % len(pages)
            self.at = pages[self.page].index(NEXT_PAGE[self.page])
        self.push(label)


if NOTES.exists():
    shapes, pages = json.loads(NOTES.read_text())
else:
    shapes = shapes_of_labels()
    read_mark(lambda label: label == "a")
    time.sleep(0.5)
    pages = learn_pages()
    NOTES.write_text(json.dumps([shapes, pages]))

read_mark(lambda label: label == "a")
hand = Hand()
for each in [*input(), "OK"]:
    hand.write(each)
print(hand.moves)
