# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Builds kernel modules away from their sources, so that each kernel keeps its own objects.

# shellcheck source=tools/vm/kernel.sh
. "$(dirname "${BASH_SOURCE[0]}")/kernel.sh"

# build_module DIR SOURCE... -- MAKE_ARGUMENT...: builds in DIR, against $kdir.
build_module() {
	local dir=$1

	mkdir -p "$dir"
	find "$dir" -xtype l -name '*.c' -printf '%p\n' | sed 's/c$/o/' | xargs -rd '\n' rm -f
	find "$dir" -xtype l -delete
	while shift && [[ $1 != -- ]]; do
		cp -rsf "$1" "$dir"
	done
	quietly make -C "$kdir" M="$dir" -j"$(nproc)" CONFIG_DEBUG_INFO_BTF_MODULES= \
		W=1 KCFLAGS=-Werror "${@:2}"
}

# build_driver DIR MAKE_ARGUMENT...
build_driver() {
	build_module "$1" "$top/Kbuild" "$top/drivers" -- "${@:2}"
}

# build_sim DIR MAKE_ARGUMENT...
build_sim() {
	build_module "$1" "$top"/tools/sim/{model/*,module/*,state.h} -- "${@:2}"
}
