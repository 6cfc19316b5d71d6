# SPDX-License-Identifier: GPL-2.0-only
# The entry points. Kbuild has the module's own rules.

KERNELRELEASE ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KERNELRELEASE)/build

.PHONY: all modules overlays fonts userspace install uninstall deb clean
.PHONY: help demo test test-all test-debug lint bench fuzz pictures

ON_DEBIAN := @tools/vm/on-debian

all: modules overlays fonts userspace

modules:
	@tools/packaging/check-headers "$(KDIR)" "$(KERNELRELEASE)"
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

overlays:
	$(MAKE) -C dt-bindings/overlays

fonts:
	$(MAKE) -C userspace/fonts

userspace:
	$(MAKE) -C userspace/st7920ctl
	$(MAKE) -C userspace/lcdproc

install uninstall:
	@KDIR="$(KDIR)" KERNELRELEASE="$(KERNELRELEASE)" tools/packaging/install $@

deb:
	@tools/packaging/deb

demo:
	$(ON_DEBIAN) tools/vm/demo

test:
	$(ON_DEBIAN) tools/testing/run short

test-all:
	$(ON_DEBIAN) tools/testing/run all

test-debug:
	$(ON_DEBIAN) tools/testing/run debug

lint:
	$(ON_DEBIAN) tools/testing/host/lint

fuzz:
	$(ON_DEBIAN) tools/testing/host/fuzz

bench:
	$(ON_DEBIAN) tools/bench/run

pictures:
	@tools/pictures/run

help:
	@cat tools/make-help.txt

# Not kbuild's own "clean", which takes every file with a name such as *.dtbo or *.s.
clean:
	rm -rf build
	rm -f st7920.ko st7920.o st7920.mod st7920.mod.[co] .module-common.o Module.symvers modules.order
	rm -f .st7920.*.cmd ..module-common.o.cmd .Module.symvers.cmd .modules.order.cmd
	find drivers '(' -name '*.o' -o -name '.*.o.cmd' -o -name '.*.o.d' ')' -delete
