# SPDX-License-Identifier: GPL-2.0-only

include ../build-folder.mk

CFLAGS ?= -O2

include ../warnings.mk

USERSPACE := ..
include $(USERSPACE)/shared/shared.mk

# LCDd passes each call a pointer that is of no use here. The module stays loaded through a
# SIGHUP, after which LCDd has no right to open its files again.
$(BUILD)/st7920.so: $(wildcard *.[ch]) $(SHARED_SOURCES) $(SHARED_INCLUDES)
	mkdir -p $(@D)
	$(CC) -D_GNU_SOURCE $(SHARED_FLAGS) $(CPPFLAGS) $(WARNINGS) -Wno-unused-parameter $(CFLAGS) \
		-fPIC -fvisibility=hidden -shared -Wl,-z,nodelete $(LDFLAGS) -o $@ $(wildcard *.c) $(SHARED_SOURCES)
