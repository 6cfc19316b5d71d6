# SPDX-License-Identifier: GPL-2.0-only
"""The package's own exception."""


class PanelError(OSError):
    """The panel is not there, may not be used, or cannot do that."""
