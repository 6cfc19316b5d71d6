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

# Parts of Debian's kernel that take long to start, and that no guest uses.
skip_unused=initcall_blacklist=bpf_tcp_ca_kfunc_init,bpf_dummy_struct_ops_init,jent_mod_init
skip_unused+=,crypto_kdf108_init,load_system_certificate_list

fetch_busybox() {
	step "Fetching BusyBox"
	use_suite "$host_release" "$1"
	unpack . busybox-static
	link_usr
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

# add_module FILE NAME
add_module() {
	"${CROSS_COMPILE}strip" -g -o "$root/lib/modules/$release/updates/$2.ko" "$1"
}

# build_guest FLAVOUR [PROGRAM...]: fills $root with the files of a guest with that kernel.
# Each PROGRAM is a target of tools/Makefile.
build_guest() {
	local arch=arm64 program upstream depends

	[[ $1 != *armhf ]] || arch=armhf
	need qemu-system-arm device-tree-compiler cpio libfdt-dev libstb-dev unifont xfonts-base pcf2bdf
	[[ $arch == "$host_arch" ]] || need "libc6-dev-$arch-cross"
	guest_kernel "$1"
	fetched "$cache/busybox-$arch" fetch_busybox $arch
	out=$build/$1 root=$build/$1/root${2:+-$2} release=$(ls "$kernel/lib/modules")
	console=$out/console.log

	step "Building the driver and the virtual panel for Linux $release"
	build_driver "$out/driver" modules
	quietly make -C "$top/tools" -j"$(nproc)" CACHE="$cache" guest "${@:2}"

	rm -rf "$root"
	mkdir -p "$root"/{bin,sbin,dev,proc,sys,tmp,share,"lib/modules/$release/updates"}
	cp "$top/tools/vm/init" "$root"
	cp "$top/tools/vm/enter" "$root/bin"
	cp "$cache/busybox-$arch/bin/busybox" "$root/bin"
	ln -s busybox "$root/bin/sh"
	cp "$build/guest/rom.bin" "$root/share"
	install -Dm644 -t "$root/lib/firmware/st7920" "$build"/fonts/*.psf
	for program in glass mmap-draw "${@:2}"; do
		cp "$build/guest/$ARCH/$program" "$root/bin"
	done

	IFS=, read -ra depends < <(modinfo -F depends "$out/driver/st7920.ko")
	add_kernel_modules "${depends[@]}" fixed gpio_backlight pwm_bl spi-gpio hd44780 regmap-spi \
		gpio-pcf857x i2c-dev evdev uinput \
		nls_cp437 nls_cp936 nls_cp950 virtio_mmio virtio_blk ext4 9pnet_virtio 9p spi-bcm2835
	upstream=$kernel/lib/modules/$release/kernel/drivers/gpu/drm/sitronix/st7920.ko
	[[ ! -f $upstream ]] || cp "$upstream" "$root/share/upstream.ko"
	if [[ $arch == arm64 ]]; then
		build_sim "$out/sim" modules
		add_module "$out/sim/st7920-sim.ko" st7920-sim
		add_module "${ST7920_MODULE:-$out/driver/st7920.ko}" st7920
	else
		add_module "$out/driver/st7920.ko" st7920
	fi
	quietly depmod -b "$root" "$release"
}

# share NAME DIR: prints QEMU's options for a folder that "shares=NAME" mounts at /NAME.
share() {
	printf '%s\n' -fsdev "local,id=$1,path=$2,security_model=none" \
		-device "virtio-9p-device,fsdev=$1,mount_tag=$1"
}

# make_initramfs DIR JOB
make_initramfs() {
	echo "$2" >"$1/job"
	{
		(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0)
		(cd "$1" && echo job | cpio --quiet -o -H newc -R 0:0)
	} >"$1/initramfs"
}

# boot SECONDS DTB JOB COMMAND_LINE [QEMU_OPTION...]: runs the shell text JOB in the guest.
# If $disk names a folder, the guest has a copy of it at /debian, with the shared folders in that.
boot() {
	local dir line=$4 options=("${@:5}") status=0

	dir=$(mktemp -d "$out/boot.XXXXXX")
	make_initramfs "$dir" "$3"

	# A program takes more than twice as long to start from a shared folder as from a disk.
	if [[ ${disk:-} ]]; then
		quietly mke2fs -t ext4 -O ^has_journal -d "$disk" "$dir/disk" 8G
		options+=(-drive "if=none,id=disk,format=raw,cache=unsafe,file=$dir/disk"
			-device "virtio-blk-device,drive=disk")
		line+=' disk_at=/debian'
	fi

	# Without the mitigations, QEMU need not flush its TLB at each system call.
	timeout --foreground "$1" "${qemu[@]}" -serial "${serial:-stdio}" -kernel "$kernel/Image" \
		-initrd "$dir/initramfs" -dtb "$2" "${options[@]}" \
		-append "console=ttyAMA0 loglevel=3 log_buf_len=4M panic=-1 nokaslr mitigations=off $skip_unused ${no_kmemleak:-} $line" ||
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
