# SPDX-License-Identifier: GPL-2.0-only
# The programs of the guest and its host. The scripts in vm/ call this, and set CACHE.

TOP := $(abspath ..)
BUILD := $(TOP)/build
GUEST := $(BUILD)/guest
HOST := $(BUILD)/host
SELFTESTS := testing/guest/selftests

include $(TOP)/userspace/warnings.mk

CFLAGS := -O2 -g -D_GNU_SOURCE $(WARNINGS) -Werror
GUEST_CC = mkdir -p $(@D) && aarch64-linux-gnu-gcc $(CFLAGS) -static -s -Isim \
	   -o $@ $(filter %.c,$^)
HOST_CC = mkdir -p $(@D) && $(CC) $(CFLAGS) -o $@ $(filter %.c,$^)

GLASS := sim/glass.c $(wildcard sim/*.h)
HARNESS := $(GLASS) $(wildcard $(SELFTESTS)/lib/*)
KSELFTEST := -I$(SELFTESTS)/lib -isystem $(CACHE)/kernel-tools/tools/testing/selftests

# The pure parts of the driver, as ordinary C.
PURE := $(addprefix $(TOP)/drivers/st7920/,decode.c diff.c glyph.c layout.c) \
	$(wildcard $(TOP)/drivers/st7920/*.h testing/host/unit/include/*/*.h testing/host/unit/*.h)
PURE_FLAGS := -Itesting/host/unit/include -I$(TOP)/drivers/st7920 $(KSELFTEST) \
	      -fsanitize=address,undefined -fno-sanitize-recover=all

.PHONY: guest overlays selftest bench unit fuzz
guest: $(GUEST)/glass $(GUEST)/mmap-draw $(GUEST)/rom.bin $(HOST)/dtparam overlays
selftest bench: %: $(GUEST)/%
unit fuzz: %: $(HOST)/%

overlays:
	$(MAKE) -C $(TOP)/dt-bindings/overlays

$(GUEST)/glass: sim/viewer.c $(GLASS)
	$(GUEST_CC) -idirafter /usr/include -lm

$(GUEST)/mmap-draw: $(TOP)/userspace/examples/mmap-draw.c
	$(GUEST_CC) -lm

$(GUEST)/selftest: $(wildcard $(SELFTESTS)/*.[ch]) $(HARNESS)
	$(GUEST_CC) $(KSELFTEST)

$(GUEST)/bench: $(wildcard bench/*.[ch]) $(HARNESS)
	$(GUEST_CC) $(KSELFTEST)

$(GUEST)/rom.bin: $(HOST)/mkrom
	mkdir -p $(@D) && $< <$(CACHE)/unifont/usr/share/unifont/unifont.hex >$@

$(HOST)/mkrom: sim/mkrom.c sim/rom.h
	$(HOST_CC)

$(HOST)/dtparam: vm/dtparam.c
	$(HOST_CC) -lfdt

$(HOST)/unit: $(addprefix testing/host/unit/,unit.c properties.c) $(PURE)
	$(HOST_CC) $(PURE_FLAGS)

$(HOST)/fuzz: CC := clang
$(HOST)/fuzz: $(addprefix testing/host/unit/,fuzz.c properties.c) $(PURE)
	$(HOST_CC) $(PURE_FLAGS) -fsanitize=fuzzer

.DELETE_ON_ERROR:
