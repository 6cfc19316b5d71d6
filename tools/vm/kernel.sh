# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The kernels that the module is built for and run in. All live in the cache.

# shellcheck source=tools/vm/debian.sh
. "$(dirname "${BASH_SOURCE[0]}")/debian.sh"
# shellcheck source=tools/vm/releases.sh
. "$top/tools/vm/releases.sh"

newest_suite=${ST7920_KERNEL_SUITE:-trixie-backports}

# use_arch arm64|armhf|amd64: sets up kbuild and the compiler for it.
use_arch() {
	case $1 in
	arm64) ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- ;;
	armhf) ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf- ;;
	amd64) ARCH=x86_64 CROSS_COMPILE=x86_64-linux-gnu- ;;
	esac
	export ARCH CROSS_COMPILE
	need make gcc libc6-dev libelf1 perl
	command -v "${CROSS_COMPILE}gcc" >/dev/null ||
		need "gcc-$(tr _ - <<<"${CROSS_COMPILE%-}")"
}

# Headers and image come in one go, as the mirror may have neither by the time of a second.
fetch_stock_kernel() {
	local names choice version kbuild packages release

	names=$(on_offer "$host_release" "$1" && on_offer "$host_release" "$host_arch") || exit
	# shellcheck disable=SC2046 # a word for each
	choice=$(newest_release $(kernel_needs "$1" "$host_arch") <<<"$names") || exit
	read -r version kbuild packages <<<"$choice"
	release=$version-${1/armhf/armmp}

	step "Fetching Debian's kernel $release"
	use_suite "$host_release" "$host_arch"
	unpack . "$kbuild"
	use_suite "$host_release" "$1"
	# shellcheck disable=SC2086 # likewise
	unpack . $packages

	sed -i "s| /usr/src/| $PWD/usr/src/|" "usr/src/linux-headers-$release/Makefile"
	ln -s "usr/src/linux-headers-$release" build
	ln -s "usr/src/linux-headers-$version-common" source
	ln -s "usr/lib/linux-kbuild-$version" kbuild
	echo "$release" >release
	[[ -d boot ]] || return 0

	link_usr
	mv "boot/vmlinuz-$release" Image
	quietly depmod -b . "$release"
}

# Debian's modpost for 64-bit hosts misjudges the device tables of a 32-bit module.
build_modpost() {
	step "Building modpost for $ARCH"
	cp -r "$cache"/kernel-tools/{scripts,include} .
	: >scripts/mod/Makefile
	quietly make -C "$kdir" M="$PWD/scripts/mod" devicetable-offsets.s empty.o
	(
		cd scripts/mod
		sed -n 's/.*"->\([^ ]*\) #\([0-9]*\) .*/#define \1 \2/p' devicetable-offsets.s \
			>devicetable-offsets.h
		gcc -o mk_elfconfig mk_elfconfig.c
		./mk_elfconfig <empty.o >elfconfig.h
		quietly gcc -I../include -o "$cache/stock-$1/kbuild/scripts/mod/modpost" \
			modpost.c file2alias.c sumversion.c symsearch.c
	)
}

# stock_headers ARCH: sets $kdir.
stock_headers() {
	use_arch "$1"
	need kmod xz-utils
	fetched "$cache/stock-$1" fetch_stock_kernel "$1"
	kdir=$cache/stock-$1/build
	[[ $1 == armhf ]] || return 0

	kernel_tools
	cached "$cache/stock-$1/modpost" build_modpost "$1"
}

# For some months after a release of Debian, its backports have no kernel.
fetch_newest_source() {
	local suite names package

	for suite in "$1" "${1%-backports}"; do
		names=$(on_offer "$suite" arm64) || exit
		package=$(sed -n 's/^\(linux-source-[0-9.]*\):.*/\1/p' <<<"$names" | sort -V | tail -n 1)
		[[ -z $package ]] || break
	done
	[[ $package ]] || die "$1 has no kernel source; set ST7920_KERNEL_SUITE to a suite that does"
	[[ $suite == "$1" ]] || step "$1 has no kernel source, so the newest is that of $suite"

	step "Fetching $package from $suite"
	use_suite "$suite" arm64
	unpack deb "$package"
	quietly tar -xf "deb/usr/src/$package.tar.xz" --strip-components=1
	rm -r deb
}

need_kernel_tools() {
	need xz-utils flex bison bc libelf-dev libssl-dev perl python3
}

# Sets $source_version, so that what was built from an older source is built again.
newest_source() {
	need_kernel_tools
	fetched "$cache/source" fetch_newest_source "$newest_suite"
	source_version=$(head -n 5 "$cache/source/Makefile")
}

# configure SOURCE OPTIONS: makes the current folder a build tree with these lines of .config.
configure() {
	local option

	echo "$2" >wanted.config
	quietly make -C "$1" O="$PWD" KCONFIG_ALLCONFIG="$PWD/wanted.config" allnoconfig
	while read -r option; do
		grep -qxF "$option" .config || echo "warning: this kernel has no $option" >&2
	done < <(grep '^CONFIG_.*=[^n]' wanted.config)
}

prepare_newest_headers() {
	step "Preparing the newest kernel's headers for $ARCH"
	configure "$cache/source" "$1"
	quietly make -j"$(nproc)" modules_prepare
}

# newest_headers ARCH CONFIG...: sets $kdir to a tree that compiles modules but cannot link them.
newest_headers() {
	use_arch "$1"
	newest_source
	kdir=$cache/newest-$1-${*: -1}
	cached "$kdir" prepare_newest_headers "$(cd "$top/tools/vm/config" && cat "${@:2}")" \
		"$source_version"
}

# build_kernel SOURCE OPTIONS: in the current folder.
build_kernel() {
	step "Building the kernel in $1: the first time, about ten minutes on two cores"
	configure "$@"

	# Under lockdep, arm64 walks the stack whenever interrupts go on or off, to fill in
	# a trace event that nothing here enables. That is a tenth of the guest's time.
	[[ -e no-walk.h ]] ||
		echo 'static inline void *return_address(unsigned int level) { return 0; }' >no-walk.h

	quietly make -j"$(nproc)" CFLAGS_trace_preemptirq.o="-include $PWD/no-walk.h" Image modules
	rm -rf lib/modules
	quietly make INSTALL_MOD_PATH="$PWD" INSTALL_MOD_STRIP=1 modules_install
	cp arch/arm64/boot/Image .
}

# A tree of the user's may have changed since the last time, so make has the say.
build_given_source() {
	local source

	source=$(realpath -m "${KERNEL_SOURCE/#\~/$HOME}")
	[[ -f $source/Kbuild && -d $source/arch/arm64 ]] ||
		die "KERNEL_SOURCE=$KERNEL_SOURCE is not a tree of Linux source"
	[[ ! -e $source/.config ]] ||
		die "$source has been configured in place; first run: make -C $source mrproper"

	need_kernel_tools
	kernel+=-$(sha256sum <<<"$source" | cut -c 1-8)
	mkdir -p "$kernel"
	(cd "$kernel" && build_kernel "$source" "$1")
}

# guest_kernel FLAVOUR: sets $kdir, and $kernel to a folder with Image and lib/modules/.
# The flavours are Debian's "stock" and "stock-armhf", "newest" and "debug" from its
# newest source, and "source" and "source-debug" from KERNEL_SOURCE. "small-debug" is built
# sooner, but cannot share folders or run Debian's programs.
guest_kernel() {
	local arch=arm64 options

	need kmod xz-utils
	kernel=$cache/kernel-$1
	if [[ $1 == stock* ]]; then
		[[ $1 == stock ]] || arch=${1#stock-}
		stock_headers "$arch"
		kernel=${kdir%/*}
		return
	fi

	use_arch $arch
	options=$(cat "$top"/tools/vm/config/{required,optional,guest})
	[[ $1 == small* ]] || options+=$'\n'$(cat "$top/tools/vm/config/system")
	[[ $1 != *debug ]] || options+=$'\n'$(cat "$top/tools/vm/config/debug")
	if [[ $1 == source* ]]; then
		# What 7.x calls SYSCTL, and systemd needs.
		build_given_source "$options"$'\nCONFIG_PROC_SYSCTL=y'
	else
		newest_source
		cached "$kernel" build_kernel "$cache/source" "$options" "$source_version"
	fi
	kdir=$kernel
}

fetch_kernel_tools() {
	step "Fetching checkpatch, modpost, the kselftest header and the core bindings of Linux 6.12"
	use_suite "$host_release" arm64
	unpack deb linux-source-6.12
	quietly tar -xf deb/usr/src/linux-source-6.12.tar.xz --strip-components=1 --wildcards \
		'*/scripts/checkpatch.pl' '*/scripts/spelling.txt' '*/scripts/const_structs.checkpatch' \
		'*/scripts/mod/*' '*/scripts/include/*' '*/include/linux/license.h' \
		'*/include/linux/module_symbol.h' '*/include/linux/mod_devicetable.h' \
		'*/tools/testing/selftests/kselftest.h' '*/bindings/spi/*-peripheral-props.yaml'
	rm -r deb
}

kernel_tools() {
	need xz-utils
	fetched "$cache/kernel-tools" fetch_kernel_tools
}
