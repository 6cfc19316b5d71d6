# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Builds the guest, and boots it.

# shellcheck source=tools/vm/module.sh
. "$(dirname "${BASH_SOURCE[0]}")/module.sh"
# shellcheck source=tools/vm/rigs.sh
. "$(dirname "${BASH_SOURCE[0]}")/rigs.sh"

# The guest's clock counts instructions, one a nanosecond, and sleeping takes no real time.
# shellcheck disable=SC2034 # for the callers of boot()
counted_clock=(-icount "shift=0,sleep=off")

# Maps every console to fb31, which never exists.
# shellcheck disable=SC2034 # likewise
no_fbcon=fbcon=map:O

fetch_busybox() {
	step "Fetching BusyBox"
	use_suite "$stable" arm64
	unpack . busybox-static
}

fetch_unifont() {
	step "Fetching GNU Unifont"
	use_suite "$stable" arm64
	unpack . unifont
}

# Copies these modules of the guest's kernel to $root, with those that they need.
add_kernel_modules() {
	local word file

	while read -r word file _; do
		[[ $word == insmod ]] || continue
		file=${file#"$kernel"/}
		mkdir -p "$root/${file%/*}"
		xz -dcf "$kernel/$file" >"$root/${file%.xz}"
	done < <(modprobe -C /dev/null -d "$kernel" -S "$release" --show-depends -qa "$@" | sort -u)
	cp "$kernel/lib/modules/$release"/modules.{builtin,builtin.modinfo,order} \
		"$root/lib/modules/$release"
}

# build_guest stock|newest|debug [PROGRAM...]: fills $root with the guest's
# files. Each PROGRAM is a target of tools/Makefile.
build_guest() {
	local program upstream depends

	need qemu-system-arm device-tree-compiler cpio libfdt-dev libstb-dev libc6-dev-arm64-cross
	guest_kernel "$1"
	cached "$cache/busybox" fetch_busybox
	cached "$cache/unifont" fetch_unifont
	out=$build/$1 root=$build/$1/root release=$(ls "$kernel/lib/modules")
	console=$out/console.log

	step "Building the driver and the virtual panel for Linux $release"
	build_driver "$out/driver" modules
	build_sim "$out/sim" modules
	quietly make -C "$top/tools" -j"$(nproc)" CACHE="$cache" guest "${@:2}"

	rm -rf "$root"
	mkdir -p "$root"/{bin,sbin,dev,proc,sys,tmp,share,"lib/modules/$release/updates"}
	cp "$top/tools/vm/init" "$root"
	cp "$cache/busybox/bin/busybox" "$root/bin"
	ln -s busybox "$root/bin/sh"
	cp "$build/guest/rom.bin" "$root/share"
	for program in glass mmap-draw "${@:2}"; do
		cp "$build/guest/$program" "$root/bin"
	done

	IFS=, read -ra depends < <(modinfo -F depends "$out/driver/st7920.ko")
	add_kernel_modules "${depends[@]}" fixed gpio_backlight spi-gpio hd44780 regmap-spi \
		nls_cp437 nls_cp936 nls_cp950 virtio_mmio 9pnet_virtio 9p
	upstream=$kernel/lib/modules/$release/kernel/drivers/gpu/drm/sitronix/st7920.ko
	[[ ! -f $upstream ]] || cp "$upstream" "$root/share/upstream.ko"
	"${CROSS_COMPILE}strip" -g -o "$root/lib/modules/$release/updates/st7920.ko" \
		"${ST7920_MODULE:-$out/driver/st7920.ko}"
	"${CROSS_COMPILE}strip" -g -o "$root/lib/modules/$release/updates/st7920-sim.ko" \
		"$out/sim/st7920-sim.ko"
	quietly depmod -b "$root" "$release"
}

# share NAME DIR: prints QEMU's options for a folder that "shares=NAME" mounts at /NAME.
share() {
	printf '%s\n' -fsdev "local,id=$1,path=$2,security_model=none" \
		-device "virtio-9p-device,fsdev=$1,mount_tag=$1"
}

# boot SECONDS DTB JOB COMMAND_LINE [QEMU_OPTION...]: runs the shell text JOB in the guest.
boot() {
	local dir status=0

	dir=$(mktemp -d "$out/boot.XXXXXX")
	echo "$3" >"$dir/job"
	{
		(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0)
		(cd "$dir" && echo job | cpio --quiet -o -H newc -R 0:0)
	} >"$dir/initramfs"

	# Without the mitigations, QEMU need not flush its TLB at each system call.
	timeout --foreground "$1" "${qemu[@]}" -serial "${serial:-stdio}" -kernel "$kernel/Image" \
		-initrd "$dir/initramfs" -dtb "$2" "${@:5}" \
		-append "console=ttyAMA0 loglevel=3 log_buf_len=4M panic=-1 nokaslr mitigations=off $4" ||
		status=$?
	rm -r "$dir"
	return "$status"
}

# run_job ARGUMENT...: like boot, but with no input; fails unless the job
# succeeds. The whole output is also in $console.
run_job() {
	boot "$@" </dev/null | sed -u 's/\r$//' | tee "$console" |
		sed -u '/^st7920-guest:/d; /at shutdown: /d; /reboot: Power down/d' || true
	grep -q '^st7920-guest: exit 0' "$console"
}
