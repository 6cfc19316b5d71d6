# SPDX-License-Identifier: GPL-2.0-only
"""The benchmark's screen in Pillow. Each line of input is a second to show."""

import sys

from PIL import Image, ImageDraw, ImageFont

FONTS = "/usr/share/fonts/truetype/dejavu/"
plain = ImageFont.truetype(FONTS + "DejaVuSans.ttf", 10)
bold = ImageFont.truetype(FONTS + "DejaVuSans-Bold.ttf", 10)

with open("/dev/fb0", "wb", buffering=0) as framebuffer:
    for line in sys.stdin:
        second = int(line)
        image = Image.new("1", (128, 64))
        draw = ImageDraw.Draw(image)
        draw.text((0, 0), "Radio Zürich", 1, bold)
        draw.text((128, 0), "12:34", 1, plain, "ra")
        draw.line((0, 12, 127, 12), 1)
        draw.text((0, 17), "From the New World", 1, plain)
        draw.text((0, 33), "Antonín Dvořák", 1, plain)
        draw.text((0, 49), f"{second // 60}:{second % 60:02}", 1, plain)
        draw.text((128, 49), "4:05", 1, plain, "ra")
        draw.rectangle((24, 52, 103, 58), outline=1)
        draw.rectangle((26, 54, 26 + 75 * second // 245, 56), 1)
        framebuffer.seek(0)
        framebuffer.write(image.convert("RGB").tobytes("raw", "BGRX"))
