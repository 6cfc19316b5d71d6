# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# A board with many panels, each on a GPIO controller of its own. A rig is named
# BUS-SIZE[-VARIANT[+VARIANT]], and the tests choose their rigs by that name.

# shellcheck source=tools/vm/board.sh
. "$(dirname "${BASH_SOURCE[0]}")/board.sh"

# variant_source PART: what the table of variants has for that part of this rig.
variant_source() {
	sed -En "s/^($names) +$1\\b//p" "$top/tools/vm/variants" | sed "s/GPIO/$g/g"
}

rig_source() {
	local g=${1//[-+]/_} bus size variant names overrides='' line lines=() host
	local enable="&$g 21 0" base='compatible = "sitronix,st7920";'

	IFS=- read -r bus size variant <<<"$1"
	names=${variant/#copy*/copy} names=${names//+/|}
	grep -qE "^($names)\\b" "$top/tools/vm/variants" || die "no variant '$variant'"
	if is_character_lcd "$size"; then
		base="compatible = \"sitronix,st7066\";
			display-width-chars = <${size%x*}>; display-height-chars = <${size#*x}>;"
	elif [[ $size != 128x64 ]]; then
		base+="sitronix,width = <${size%x*}>; sitronix,height = <${size#*x}>;"
	fi

	echo "/ { $1 { compatible = \"simple-bus\"; $(variant_source beside)"
	sim_gpio "$g" "$1" "$bus" "$size" "$(variant_source panel)"
	if [[ $bus == gpio* ]]; then
		! has_two_controllers "$size" || enable+=" &$g 17 0"
		for line in 22 23 24 27 6 13 19 26; do
			lines+=("&$g $line 0")
		done
		echo "${g}_node: display { $base data-gpios = <${lines[*]: -${bus#gpio}}>;
			rs-gpios = <&$g 20 0>; enable-gpios = <$enable>; };"
	elif [[ $bus == i2c || $bus == mcp ]]; then
		[[ $bus == i2c ]] && host='pcf8574"; reg = <0x27>' || host='mcp23008"; reg = <0x20>'
		echo "${g}_host: i2c { $(sim_i2c "$g" "$bus")
			${g}_node: display@0 { ${base/st7066\"/st7066-$host} }; };"
		overrides+="&${g}_host { $(variant_source host) };"
	else
		host="compatible = \"st7920-sim,spi\"; panel = <&$g>; cs-gpios = <&$g 8 0>;"
		[[ $bus == spi ]] || host="compatible = \"spi-gpio\"; num-chipselects = <1>;
			sck-gpios = <&$g 21 0>; mosi-gpios = <&$g 20 0>; cs-gpios = <&$g 16 0>;"
		echo "${g}_host: spi { $host #address-cells = <1>; #size-cells = <0>;
			${g}_node: display@0 { $base reg = <0>; spi-max-frequency = <600000>;
				spi-cs-high; }; };"
		overrides+="&${g}_host { $(variant_source host) };"
	fi
	echo "}; }; $overrides &${g}_node { $(variant_source node) };"
}

# rig_board FILE RIG...
rig_board() {
	local rig

	for rig in "${@:2}"; do
		rig_source "$rig"
	done | compile_board "$1"
}
