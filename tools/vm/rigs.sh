# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# A board with many panels, each on a GPIO controller of its own. A rig is named
# BUS-SIZE[-VARIANT], and the tests choose their rigs by that name.

# shellcheck source=tools/vm/board.sh
. "$(dirname "${BASH_SOURCE[0]}")/board.sh"

# rig_variant VARIANT: adds to $panel (the virtual panel), $node (the driver's
# node), $beside (other nodes) and $after (changes to the rest).
rig_variant() {
	local rw="rw-gpios = <&$g 16 0>;"

	case $1 in
	'') ;;
	power)
		panel='vdd-line = <5>; backlight-line = <12>;'
		beside="${g}_vdd: regulator { compatible = \"regulator-fixed\"; regulator-name = \"$g\";
				gpio = <&$g 5 0>; enable-active-high; };
			${g}_light: backlight { compatible = \"gpio-backlight\"; gpios = <&$g 12 0>; };"
		node="vdd-supply = <&${g}_vdd>; backlight = <&${g}_light>;"
		;;
	# The example node in the binding of the kernel's own driver.
	example)
		panel='reset-line = <25>;'
		beside="${g}_5v: regulator { compatible = \"regulator-fixed\"; regulator-name = \"$g\"; };"
		node="vdd-supply = <&${g}_5v>; reset-gpios = <&$g 25 1>;"
		;;
	rw) panel='rw-line = <16>;' node=$rw ;;
	busy) panel='rw-line = <16>; level-shifter;' node="$rw sitronix,busy-flag;" ;;
	sluggish)
		rig_variant busy
		panel+='data-ns = <72000>;'
		;;
	slow) panel='data-ns = <72000>;' node='sitronix,data-delay-us = <72>;' ;;
	clone) panel='data-ns = <58000>; command-ns = <58000>; clear-ns = <2400000>;' ;;
	expander) panel='write-sleep-us = <70>;' ;;
	grounded) panel='low-lines-grounded;' ;;
	twowire) panel='/delete-property/ rs-line;' node='/delete-property/ spi-cs-high;' ;;
	spidev) after="&{/$rig/spi} { spidev@0 { compatible = \"rohm,dh2228fv\"; reg = <0>; }; };" ;;
	mode3) node='spi-cpol; spi-cpha;' ;;
	800khz) node='spi-max-frequency = <800000>;' ;;
	2500khz) node='spi-max-frequency = <2500000>;' ;;
	rot*) node="rotation = <${1#rot}>;" ;;
	inverted) node='sitronix,inverted; width-mm = <55>; height-mm = <27>;' ;;
	big5) panel='controller = "st7920-0a";' node='sitronix,charset = "big5";' ;;
	nocharset) node='sitronix,charset = "none";' ;;
	hd44780) node='compatible = "hit,hd44780";' ;;
	hasty) panel='data-ns = <72000>;' ;;
	16bpp | copy*) ;;
	bad_lines) node="data-gpios = <&$g 1 0>, <&$g 2 0>, <&$g 3 0>, <&$g 4 0>, <&$g 5 0>;" ;;
	bad_rs) node='/delete-property/ rs-gpios;' ;;
	bad_enable) node='/delete-property/ enable-gpios;' ;;
	bad_busy) node='sitronix,busy-flag;' ;;
	bad_width) node='sitronix,width = <300>;' ;;
	bad_fold) node='sitronix,width = <192>;' ;;
	bad_height) node='sitronix,height = <48>;' ;;
	bad_rotation) node='rotation = <45>;' ;;
	bad_charset) node='sitronix,charset = "latin1";' ;;
	bad_speed) node='spi-max-frequency = <8000000>;' ;;
	bad_delay) node='sitronix,data-delay-us = <0>;' ;;
	bad_mm) node='width-mm = <100000>;' ;;
	bad_rows) node='/delete-property/ display-height-chars;' ;;
	bad_columns) node='display-width-chars = <40>;' ;;
	*) die "no variant '$1'" ;;
	esac
}

rig_source() {
	local g=${1//-/_} bus size variant panel='' node='' beside='' after='' overrides=''
	local rig=$1 line lines=() base='compatible = "sitronix,st7920";' host

	IFS=- read -r bus size variant <<<"$1"
	rig_variant "$variant"
	if is_character_module "$size"; then
		base="compatible = \"sitronix,st7066\";
			display-width-chars = <${size%x*}>; display-height-chars = <${size#*x}>;"
	elif [[ $size != 128x64 ]]; then
		base+="sitronix,width = <${size%x*}>; sitronix,height = <${size#*x}>;"
	fi

	echo "/ { $1 { compatible = \"simple-bus\"; $beside"
	sim_gpio "$g" "$1" "$bus" "$size" "$panel"
	if [[ $bus == gpio* ]]; then
		for line in 22 23 24 27 6 13 19 26; do
			lines+=("&$g $line 0")
		done
		echo "${g}_node: display { $base data-gpios = <${lines[*]: -${bus#gpio}}>;
			rs-gpios = <&$g 20 0>; enable-gpios = <&$g 21 0>; };"
	else
		host="compatible = \"st7920-sim,spi\"; panel = <&$g>; cs-gpios = <&$g 8 0>;"
		[[ $variant != twowire ]] || host=${host/8 0/8 1}
		[[ $bus == spi ]] || host="compatible = \"spi-gpio\"; num-chipselects = <1>;
			sck-gpios = <&$g 21 0>; mosi-gpios = <&$g 20 0>; cs-gpios = <&$g 16 0>;"
		echo "spi { $host #address-cells = <1>; #size-cells = <0>;
			${g}_node: display@0 { $base reg = <0>; spi-max-frequency = <600000>;
				spi-cs-high; }; };"
	fi
	echo "}; }; $overrides &${g}_node { $node }; $after"
}

# rig_board FILE RIG...
rig_board() {
	local rig

	for rig in "${@:2}"; do
		rig_source "$rig"
	done | compile_board "$1"
}
