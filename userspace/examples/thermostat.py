#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""A thermostat. Its argument is a sensor's file, in thousandths of a °C."""
import sys
import threading
from pathlib import Path

from st7920 import Panel

sensor = Path(sys.argv[1] if sys.argv[1:] else "/tmp/temperature")
panel = Panel()
presets = {"Day": 21.0, "Night": 17.0, "Away": 12.0}
target, heating = presets["Day"], True
turned = threading.Event()


def show() -> None:
    with panel.window() as window:
        while threading.main_thread().is_alive():
            while turned.is_set():
                turned.clear()
                window.screen("title Set", ("big", f"{target:.1f}°"))
                turned.wait(3)
            goal = f"Set {target:.1f}°" if heating else "Off"
            try:
                now = round(int(sensor.read_text()) / 1000, 1)
            except (OSError, ValueError):
                window.screen(("title", goal), "columns No sensor")
            else:
                flame = "🔥 " if heating and now < target else ""
                window.screen(("big", f"{now}°"),
                              ("graph", f"{now}/auto", "", flame + goal))
            turned.wait(1)


def settings() -> None:
    global target, heating
    while choice := panel.menu(["Presets", "Heating"], "Settings", timeout=20):
        if choice == "Heating":
            if state := panel.menu(["On", "Off"], choice, timeout=20):
                heating = state == "On"
                return
        elif preset := panel.menu(presets, choice, timeout=20):
            target = presets[preset]
            return


threading.Thread(target=show).start()
for key in panel.keys():
    if key == "enter":
        settings()
    elif key != "back":
        target += 0.5 if key in ("right", "up") else -0.5
        target = min(max(target, 5), 30)
        turned.set()
