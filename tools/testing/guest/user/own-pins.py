# SPDX-License-Identifier: GPL-2.0-only
"""Writes "Borrowed" on a panel without the driver.

Usage: own-pins.py backpack|parallel|spidev|serial DEVICE
"""

import fcntl
import os
import struct
import sys
import time

I2C_SLAVE = 0x0703
SPI_IOC_WR_MODE = 0x40016B01
GPIO_GET_LINEHANDLE = 0xC16CB403
GPIOHANDLE_SET_VALUES = 0xC040B409
GPIOHANDLE_REQUEST_OUTPUT = 2

way = sys.argv[1]
device = os.open(sys.argv[2], os.O_RDWR)


def claim(*pins):
    request = bytearray(struct.pack(
        "64I I 64x 32x I i", *pins, *[0] * (64 - len(pins)),
        GPIOHANDLE_REQUEST_OUTPUT, len(pins), 0))
    fcntl.ioctl(device, GPIO_GET_LINEHANDLE, request)
    return struct.unpack("i", request[-4:])[0]


def drive(*levels):
    fcntl.ioctl(lines, GPIOHANDLE_SET_VALUES, bytes(levels).ljust(64, b"\0"))


def send_nibble(rs, nibble):
    for e in 0, 1, 0:
        if way == "backpack":
            os.write(device, bytes([rs | e << 2 | 1 << 3 | nibble << 4]))
        else:
            drive(rs, e, *[nibble >> bit & 1 for bit in range(4)])


def send_serial(rs, byte):
    frame = bytes([0xF8 | rs << 1, byte & 0xF0, byte << 4 & 0xF0])
    if way == "spidev":
        os.write(device, frame)
        return
    for bit in f"{int.from_bytes(frame, 'big'):024b}":
        for clock in 0, 1:
            drive(1, int(bit), clock)


def send(rs, *values):
    for byte in values:
        if way in ("spidev", "serial"):
            send_serial(rs, byte)
        else:
            for nibble in divmod(byte, 16):
                send_nibble(rs, nibble)
                time.sleep(0.005)
        time.sleep(0.005)


if way == "backpack":
    fcntl.ioctl(device, I2C_SLAVE, 0x27)
elif way == "parallel":
    lines = claim(20, 21, 6, 13, 19, 26)
elif way == "serial":
    lines = claim(8, 10, 11)

send(0, *((0x30, 0x30) if way in ("spidev", "serial") else (0x33, 0x32, 0x28)))
send(0, 0x0C, 0x06, 0x01)
send(1, *b"Borrowed")

# A mode in which the panel gets wrong bits, for the driver to inherit.
if way == "spidev" and len(sys.argv) > 3:
    fcntl.ioctl(device, SPI_IOC_WR_MODE, b"\1")
