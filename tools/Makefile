# SPDX-License-Identifier: GPL-2.0-only
# The programs of the guest and its host. The scripts in vm/ call this, and set CACHE,
# ARCH and CROSS_COMPILE.

TOP := $(abspath ..)
BUILD := $(TOP)/build
GUEST := $(BUILD)/guest/$(ARCH)
ROM := $(BUILD)/guest/rom.bin
HOST := $(BUILD)/host
CTL := $(TOP)/userspace/st7920ctl
SELFTESTS := testing/guest/selftests

USERSPACE := $(TOP)/userspace
include $(USERSPACE)/warnings.mk
include $(USERSPACE)/shared/shared.mk

CFLAGS := -O2 -g -D_GNU_SOURCE $(WARNINGS) -Werror
GUEST_CC = mkdir -p $(@D) && $(CROSS_COMPILE)gcc $(CFLAGS) -static -s -Isim \
	   -o $@ $(filter %.c,$^)
HOST_CC = mkdir -p $(@D) && $(CC) $(CFLAGS) -o $@ $(filter %.c,$^)

GLASS := sim/glass.c $(wildcard sim/*.h)
HARNESS := $(GLASS) $(wildcard $(SELFTESTS)/lib/*)
KSELFTEST := -I$(SELFTESTS)/lib -isystem $(CACHE)/kernel-tools/tools/testing/selftests

include testing/host/unit/sources.mk

PURE_FLAGS := -Itesting/host/unit/include $(SHARED_FLAGS) -I$(DRIVER) $(KSELFTEST) \
	      -Wno-unused-parameter -Wno-missing-field-initializers -Wno-sign-compare \
	      -DFONTS='"$(BUILD)/fonts"' -fsanitize=address,undefined -fno-sanitize-recover=all

.PHONY: guest overlays fonts selftest bench bench-knob knob pi-job vt-mode unit fuzz fuzz-boot fuzz-input replay shared.so
guest: $(GUEST)/glass $(GUEST)/mmap-draw $(ROM) $(HOST)/dtparam overlays fonts
selftest bench bench-knob knob pi-job vt-mode: %: $(GUEST)/%
unit fuzz fuzz-boot fuzz-input replay shared.so: %: $(HOST)/%
unit fuzz: fonts

overlays fonts:
	$(MAKE) -C $(TOP) $@

$(GUEST)/glass: sim/viewer.c sim/describe.c sim/png.c $(GLASS)
	$(GUEST_CC) -idirafter /usr/include -lm

$(GUEST)/mmap-draw: $(TOP)/userspace/examples/mmap-draw.c
	$(GUEST_CC) -lm

$(GUEST)/knob $(GUEST)/vt-mode: $(GUEST)/%: testing/guest/%.c
	$(GUEST_CC)

$(GUEST)/selftest: $(wildcard $(SELFTESTS)/*.[ch]) $(HARNESS)
	$(GUEST_CC) $(KSELFTEST)

$(GUEST)/bench: $(wildcard bench/*.[ch]) $(HARNESS)
	$(GUEST_CC) $(KSELFTEST)

$(GUEST)/bench-knob: bench/dialogs/knob.c $(GLASS)
	$(GUEST_CC)

$(GUEST)/pi-job: testing/guest/pi-job.c $(HARNESS)
	$(GUEST_CC) $(KSELFTEST)

# The virtual panel's model of the chips, as ordinary C.
$(HOST)/replay: $(wildcard sim/replay/*.[ch]) $(wildcard sim/model/*) sim/png.c $(GLASS)
	$(HOST_CC) -Isim -Isim/model -Isim/replay -DROM_PATH='"$(ROM)"' -lm

$(ROM): $(HOST)/mkrom
	mkdir -p $(@D) && $< </usr/share/unifont/unifont.hex >$@

$(HOST)/mkrom: sim/mkrom.c sim/rom.h
	$(HOST_CC)

$(HOST)/dtparam: vm/dtparam.c $(wildcard $(CTL)/boot/tree/override.[ch])
	$(HOST_CC) -iquote $(CTL) -lfdt

$(HOST)/shared.so: $(SHARED_SOURCES) $(SHARED_INCLUDES)
	mkdir -p $(@D) && $(CC) $(CFLAGS) $(SHARED_FLAGS) -fPIC -shared -o $@ $(SHARED_SOURCES)

$(HOST)/unit: $(filter-out %/fuzz.c,$(wildcard testing/host/unit/*.c)) $(PURE) \
	$(addprefix $(USERSPACE)/lcdproc/,guess_encoding.c guess_encoding.h) \
	$(addprefix $(USERSPACE)/shared/,knob.c knob.h knob_keys.c knob_keys.h)
	$(HOST_CC) $(PURE_FLAGS)

$(HOST)/fuzz: CC := clang
$(HOST)/fuzz: $(addprefix testing/host/unit/,fuzz.c properties.c scenes.c) $(filter-out %/basic_instructions.c %/send.c \
	%/chip/st7066.c,$(PURE))
	$(HOST_CC) $(PURE_FLAGS) -fsanitize=fuzzer

FUZZ_CTL = $(HOST_CC) -O1 -iquote $(CTL) $(SHARED_FLAGS) \
	   -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
	   $(patsubst -I%,-isystem %,$(shell pkg-config --cflags --libs gdk-pixbuf-2.0)) -lfdt -lm

$(HOST)/fuzz-boot $(HOST)/fuzz-input: CC := clang
$(HOST)/fuzz-boot: testing/host/boot/fuzz.c $(wildcard $(CTL)/boot/*.[ch] $(CTL)/boot/*/*.[ch]) \
	$(wildcard $(CTL)/util/*)
	$(FUZZ_CTL)

$(HOST)/fuzz-input: testing/host/fuzz-input.c $(wildcard $(CTL)/util/*) \
	$(wildcard $(CTL)/picture/*.[ch] $(CTL)/picture/*/* $(CTL)/type/* \
		   $(CTL)/compose/*.[ch] $(CTL)/compose/*/* \
		   $(USERSPACE)/shared/*.[ch] $(USERSPACE)/fonts/*.txt)
	$(FUZZ_CTL) $(patsubst -I%,-isystem %,$(shell pkg-config --cflags pangoft2))

.DELETE_ON_ERROR:
