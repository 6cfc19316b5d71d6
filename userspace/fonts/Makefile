# SPDX-License-Identifier: GPL-2.0-only

include ../build-folder.mk

HOSTCC ?= cc

include ../warnings.mk

$(BUILD)/fonts/5x8.psf: $(BUILD)/mkpsf make-fonts 5x8.txt
	./make-fonts $< $(@D)

$(BUILD)/mkpsf: $(wildcard *.[ch])
	mkdir -p $(@D)
	$(HOSTCC) -O2 -D_GNU_SOURCE $(WARNINGS) -o $@ $(filter %.c,$^)
