# SPDX-License-Identifier: GPL-2.0-only
"""A signal's handler may raise at any point of Window.screen(), as on Ctrl-C.

The next screen must still get its own answer, and be the last one sent.
"""

import faulthandler
import random
import signal

from st7920._tool import Window


class Tool:
    closed = False
    last = ""

    def ask(self, text):
        self.last = text
        return "ok" if text.startswith("text") else "no such row"


def interrupt(*_):
    raise TimeoutError


faulthandler.dump_traceback_later(300, exit=True)
signal.signal(signal.SIGALRM, interrupt)
random.seed(1)
tool = Tool()
window = Window(tool)

for _ in range(2000):
    try:
        signal.setitimer(signal.ITIMER_REAL, random.uniform(1e-6, 2e-4))
        while True:
            window.screen("text early")
    except TimeoutError:
        pass
    try:
        window.screen("wrong")
        raise AssertionError("this screen got the answer of another")
    except ValueError:
        assert tool.last == "wrong\n\n"
