# SPDX-License-Identifier: GPL-2.0-only

BUILD ?= $(abspath ../../build)
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

include ../warnings.mk

VERSION := $(shell . ../../dkms.conf && echo $$PACKAGE_VERSION)
LIBRARIES := gdk-pixbuf-2.0 libgpiod
PACKAGES := pkg-config libgdk-pixbuf-2.0-dev libgpiod-dev
GPIOD ?= $(shell $(PKG_CONFIG) --atleast-version=2 libgpiod 2>/dev/null && echo 2 || echo 1)
SOURCES := $(filter-out gpiod%,$(wildcard *.c)) gpiod$(GPIOD).c

$(BUILD)/st7920ctl: $(SOURCES) $(wildcard *.h) ../../dkms.conf
	@$(PKG_CONFIG) --exists $(LIBRARIES) || \
		{ echo "st7920ctl needs libraries; run: sudo apt install $(PACKAGES)" >&2; exit 1; }
	mkdir -p $(@D)
	$(CC) -D_GNU_SOURCE -DVERSION='"$(VERSION)"' $(CPPFLAGS) $(WARNINGS) $(CFLAGS) \
		$(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(LIBRARIES) 2>/dev/null)) \
		$(LDFLAGS) -o $@ $(SOURCES) $$($(PKG_CONFIG) --libs $(LIBRARIES)) $(LDLIBS)
