# SPDX-License-Identifier: GPL-2.0-only

WARNINGS := -Wall -Wextra -Wshadow -Wformat=2 -Wundef -Wstrict-prototypes -Wmissing-prototypes \
	    -Wwrite-strings -Wvla
