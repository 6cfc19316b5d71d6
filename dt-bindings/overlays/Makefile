# SPDX-License-Identifier: GPL-2.0-only

include ../../userspace/build-folder.mk

DTC ?= dtc

all: $(patsubst %-overlay.dts,$(BUILD)/overlays/%.dtbo,$(wildcard *-overlay.dts))

# Raspberry Pi's convention gives nodes a unit address without a reg, and ends parameters in -gpio.
$(BUILD)/overlays/%.dtbo: %-overlay.dts $(wildcard *.dtsi)
	mkdir -p $(@D)
	$(DTC) -@ -Wno-unit_address_vs_reg -Wno-gpios_property -I dts -O dtb -o $@ $<

.PHONY: all
