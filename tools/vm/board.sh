# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Device trees for the guest: QEMU's virt board, with virtual panels wired to it.

# shellcheck source=tools/vm/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

qemu=(qemu-system-aarch64 -machine virt -cpu cortex-a76 -m 1G -nic none
	-display none -monitor none -no-reboot)

# sim_gpio LABEL NAME BUS SIZE [PROPERTY...]: a GPIO controller with a panel on
# the pins that the overlays use by default.
sim_gpio() {
	local wiring controller=st7920-0b

	case $3 in
	spi) wiring='rs-line = <8>; rw-line = <10>; e-line = <11>;' ;;
	# spi-gpio has no delays, so its pulses are as long as a write to a GPIO takes.
	bitbang) wiring='rs-line = <16>; rw-line = <20>; e-line = <21>; write-ns = <300>;' ;;
	gpio4) wiring='rs-line = <20>; e-line = <21>; data-lines = <6 13 19 26>;' ;;
	gpio8) wiring='rs-line = <20>; e-line = <21>; data-lines = <22 23 24 27 6 13 19 26>;' ;;
	*) die "no bus '$3': use spi, bitbang, gpio4 or gpio8" ;;
	esac
	! is_character_module "$4" || controller=st7066

	echo "$1: gpio {
		compatible = \"st7920-sim,gpio\"; gpio-controller; #gpio-cells = <2>;
		label = \"$2\"; controller = \"$controller\"; size = <${4/x/ }>; $wiring
	};"
	overrides+="&$1 { ${*:5} };"
}

is_character_module() {
	((${1#*x} <= 4))
}

# compile_board FILE: QEMU's tree, with the source on standard input added.
compile_board() {
	timeout 60 "${qemu[@]}" -machine "dumpdtb=$1" 2>/dev/null
	{ dtc -q -O dts "$1"; cat; } >"$1.dts"
	dtc -q -@ -o "$1" "$1.dts"
}

# merge_overlay FILE OVERLAY: applies what follows "dtoverlay=" in config.txt.
merge_overlay() {
	local words

	IFS=, read -ra words <<<"$2"
	"$build/host/dtparam" "${words[@]:1}" \
		<"${overlays:-$build/overlays}/${words[0]}.dtbo" >"$1.dtbo"
	fdtoverlay -i "$1" -o "$1" "$1.dtbo"
}

# pi_source BUS SIZE [PROPERTY...]: the labels and SPI nodes of a Raspberry Pi,
# with one panel wired to it.
pi_source() {
	local overrides=

	echo '/ {'
	sim_gpio gpio pi "$@"
	cat <<-END
		aliases { spi0 = &spi0; };
		spi0: spi {
			compatible = "st7920-sim,spi"; panel = <&gpio>; status = "disabled";
			#address-cells = <1>; #size-cells = <0>;
			cs-gpios = <&gpio 8 1>, <&gpio 7 1>;
			spidev0: spidev@0 { compatible = "rohm,dh2228fv"; reg = <0>; };
			spidev1: spidev@1 { compatible = "rohm,dh2228fv"; reg = <1>; };
		};
		}; $overrides
	END
}

# pi_board FILE OVERLAY BUS SIZE [PROPERTY...]: that board, with an overlay
# merged into it unless OVERLAY is empty.
pi_board() {
	pi_source "${@:3}" | compile_board "$1"
	[[ -z $2 ]] || merge_overlay "$1" "$2"
}
