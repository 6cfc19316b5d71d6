# SPDX-License-Identifier: GPL-2.0-only
"""How long each library takes to send a byte to its LCD.

Many programs have no sleep of their own, or a short one, and count on that.
"""

from __future__ import annotations

from typing import NamedTuple

from . import Panel


class Pace(NamedTuple):
    sleep: float  # the library's own, in seconds
    clocks: int = 0  # of the I2C bus

    def seconds(self, panel: Panel) -> float:
        """Takes the speed of the panel's I2C bus, or else the usual one."""
        speed = panel._path / "device" / ".." / "of_node" / "clock-frequency"
        on_i2c = self.clocks and speed.exists()
        hertz = int.from_bytes(speed.read_bytes(), "big") if on_i2c else 0
        return self.sleep + self.clocks / (hertz or 100000)


# Clocks on I2C: nine for each byte, and one for each start and stop.
_WRITE_PORT, _WRITE_REGISTER, _READ_REGISTER = 20, 29, 39

# Each of the two nibbles takes three writes, with 0.9 ms of sleeps.
PASTED = Pace(0.0018, 6 * _WRITE_PORT)

# Each nibble is followed by 0.1 ms, and takes four writes on a backpack.
RPLCD_GPIO = Pace(0.0002)
RPLCD_I2C = Pace(0.0002, 8 * _WRITE_PORT)

# Both of Adafruit's sleep for 1 ms. The older one writes to its expander for
# RS, and four times for each nibble. The newer one writes each nibble, and
# then reads and writes three times for E.
ADAFRUIT_GPIO = Pace(0.001)
ADAFRUIT_I2C = Pace(0.001, 9 * _WRITE_REGISTER)
CIRCUITPYTHON_I2C = Pace(0.001, 8 * _WRITE_REGISTER + 6 * _READ_REGISTER)

# What the libraries wait after Clear and Home, roughly.
HOME_SECONDS = 0.002
