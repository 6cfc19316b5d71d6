# SPDX-License-Identifier: GPL-2.0-only

include ../build-folder.mk

HOSTCC ?= cc
USERSPACE := ..

include ../warnings.mk

$(BUILD)/fonts/5x8.psf: $(BUILD)/mkpsf make-fonts 4x6.txt 5x8.txt
	./make-fonts $< $(@D)

$(BUILD)/mkpsf: $(wildcard *.[ch] $(addprefix $(USERSPACE)/shared/,drawn_font.[ch] utf8.[ch]))
	mkdir -p $(@D)
	$(HOSTCC) -O2 -D_GNU_SOURCE -iquote $(USERSPACE) $(WARNINGS) -o $@ $(filter %.c,$^)
