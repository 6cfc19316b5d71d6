# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Device trees for the guest: QEMU's virt board, with virtual panels wired to it.

# shellcheck source=tools/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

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
	# A backpack has the panel's own supply, so RW high does no harm.
	i2c) wiring='rs-line = <0>; rw-line = <1>; e-line = <2>; backlight-line = <3>;
		data-lines = <4 5 6 7>; level-shifter;' ;;
	mcp) wiring='rs-line = <1>; e-line = <2>; data-lines = <3 4 5 6>; backlight-line = <7>;' ;;
	*) die "no bus '$3': use spi, bitbang, gpio4, gpio8, i2c or mcp" ;;
	esac
	! has_two_controllers "$4" || wiring+=' e2-line = <17>;'
	! is_character_lcd "$4" || controller=st7066

	echo "$1: gpio {
		compatible = \"st7920-sim,gpio\"; gpio-controller; #gpio-cells = <2>;
		label = \"$2\"; controller = \"$controller\"; size = <${4/x/ }>; $wiring
	};"
	overrides+="&$1 { ${*:5} };"
}

is_character_lcd() {
	((${1#*x} <= 4))
}

has_two_controllers() {
	[[ $1 == 40x4 || $1 == 192x64 ]]
}

# sim_i2c GPIO BUS: the properties of an adapter that has that panel's backpack on it.
sim_i2c() {
	echo "compatible = \"st7920-sim,i2c\"; panel = <&$1>; clock-frequency = <100000>;
		#address-cells = <1>; #size-cells = <0>;"
	[[ $2 == mcp ]] && echo 'mcp23008; backpack-address = <0x20>;' || echo 'backpack-address = <0x27>;'
}

# compile_board FILE: QEMU's tree, with the source on standard input added.
compile_board() {
	timeout 60 "${qemu[@]}" -machine "dumpdtb=$1" 2>/dev/null
	{ dtc -q -O dts "$1"; cat; } >"$1.dts"
	dtc -q -@ -o "$1" "$1.dts"
}

# with_parameters OVERLAY: prints the overlay for what follows "dtoverlay=" in config.txt.
with_parameters() {
	local words

	IFS=, read -ra words <<<"$1"
	"$build/host/dtparam" "${words[@]:1}" <"${overlays:-$build/overlays}/${words[0]}.dtbo"
}

# merge_overlay FILE OVERLAY
merge_overlay() {
	with_parameters "$2" >"$1.dtbo"
	fdtoverlay -i "$1" -o "$1" "$1.dtbo"

	# The virtual GPIOs have no pin controller, for which a probe would wait.
	fdtput -d "$1" /pwm pinctrl-0 pinctrl-names 2>/dev/null || true
}

# claim_cs_low FILE SPI_NODE: has that controller claim GPIO 8 as active low, as one does that was
# on before the overlay came. The kernel goes by the first child, even if that is disabled.
claim_cs_low() {
	local gpio

	gpio=$(fdtget "$1" "$2" cs-gpios | cut -d ' ' -f 1)
	fdtput "$1" "$2" cs-gpios "$gpio" 8 1 "$gpio" 7 1
	fdtput -p "$1" "$2/earlier@0" reg 0
	fdtput -t s "$1" "$2/earlier@0" status disabled
}

# pi_source BUS SIZE [PROPERTY...]: the labels and buses of a Raspberry Pi,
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
		i2c_arm: i2c1: i2c { $(sim_i2c gpio "$1") status = "disabled"; };
		i2c0: i2c0if: i2c0mux: i2c_csi_dsi: i2c_csi_dsi0: other-i2c { };
		pwm: pwm {
			compatible = "st7920-sim,pwm"; panel = <&gpio>; #pwm-cells = <3>; status = "disabled";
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
