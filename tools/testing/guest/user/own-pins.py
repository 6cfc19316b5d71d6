# SPDX-License-Identifier: GPL-2.0-only
"""Writes a word on a character LCD without the driver, and saves the glass.

It uses the backpack if the guest has an I2C bus, and else the overlay's GPIOs.
"""

import fcntl
import glob
import os
import struct
import subprocess
import time

I2C_SLAVE = 0x0703
GPIO_GET_CHIPINFO = 0x8044B401
GPIO_GET_LINEHANDLE = 0xC16CB403
GPIOHANDLE_SET_VALUES = 0xC040B409
GPIOHANDLE_REQUEST_OUTPUT = 2


class Backpack:
    def __init__(self, bus: str) -> None:
        self.fd = os.open(bus, os.O_RDWR)
        fcntl.ioctl(self.fd, I2C_SLAVE, 0x27)

    def set(self, rs: int, e: int, nibble: int) -> None:
        os.write(self.fd, bytes([rs | e << 2 | 1 << 3 | nibble << 4]))


class Gpios:
    def __init__(self) -> None:
        pins = [20, 21, 6, 13, 19, 26]
        request = bytearray(struct.pack(
            "64I I 64x 32x I i", *pins, *[0] * (64 - len(pins)),
            GPIOHANDLE_REQUEST_OUTPUT, len(pins), 0))
        for path in glob.glob("/dev/gpiochip*"):
            with open(path) as chip:
                info = fcntl.ioctl(chip, GPIO_GET_CHIPINFO, bytes(68))
                if info[32:].startswith(b"pinctrl-"):
                    fcntl.ioctl(chip, GPIO_GET_LINEHANDLE, request)
                    self.fd, = struct.unpack("i", request[-4:])

    def set(self, rs: int, e: int, nibble: int) -> None:
        levels = bytes([rs, e] + [nibble >> bit & 1 for bit in range(4)])
        fcntl.ioctl(self.fd, GPIOHANDLE_SET_VALUES, levels.ljust(64, b"\0"))


buses = glob.glob("/dev/i2c-*")
wires = Backpack(buses[0]) if buses else Gpios()


def send(rs: int, *nibbles: int) -> None:
    for nibble in nibbles:
        for e in 0, 1, 0:
            wires.set(rs, e, nibble)
        time.sleep(0.005)


send(0, 3, 3, 3, 2)
for instruction in 0x28, 0x0C, 0x06, 0x01:
    send(0, *divmod(instruction, 16))
for code in b"Borrowed":
    send(1, *divmod(code, 16))

with open("borrowed.pbm", "w") as picture:
    subprocess.run(["glass", "-p", "pi", "pbm"], stdout=picture, check=True)
