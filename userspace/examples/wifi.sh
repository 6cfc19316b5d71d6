#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Joins a Wi-Fi network with the knob, and shows the address. Run it with sudo. A QR code needs the package qrencode.

export LC_ALL=C.UTF-8

# busy TEXT COMMAND...: shows the text while the command runs.
busy() { { echo "$1" >&3; "${@:2}"; } 3>/dev/st7920/window; }
alert() { st7920ctl menu --title "$1" OK >/dev/null; }

# join NAME SECURITY PASSWORD: the password goes through a pipe, as every user can see a command's arguments.
join() {
	local options=() secret=${3//\\/\\\\}
	[[ $2 == *WPA3* ]] && options=(wifi-sec.key-mgmt sae)
	[[ $2 == *WPA[12]* ]] && options=(wifi-sec.key-mgmt wpa-psk)
	read -r uuid </proc/sys/kernel/random/uuid
	nmcli connection add type wifi con-name "$1" connection.uuid "$uuid" ssid "$1" "${options[@]}" || return
	printf '802-11-wireless-security.psk:%s\n' "${secret// /\\040}" |
		nmcli connection up uuid "$uuid" passwd-file /dev/stdin && return
	nmcli connection delete uuid "$uuid"
	return 1
}

while :; do
	list=$(busy Searching... nmcli --escape no -g SIGNAL,SECURITY,SSID device wifi list) ||
		{ alert 'Cannot search for Wi-Fi'; exit 1; }
	# One line for each name, the strongest first. Only a name can have a colon in it.
	mapfile -t networks < <(sort -rn <<<"$list" | awk '{ name = $0; sub(/^[^:]*:[^:]*:/, "", name) } name != "" && !seen[name]++')
	number=$({ printf '%s\n' "${networks[@]}" | sed -E 's/^([^:]*):[^:]*:(.*)/\2\t\1%/'; echo 'Search again'; } |
		st7920ctl menu --title Wi-Fi --index) || exit
	[[ ${networks[number]} =~ ^[^:]*:([^:]*):(.*)$ ]] || continue
	security=${BASH_REMATCH[1]} name=${BASH_REMATCH[2]} password=''
	[[ $security != *@(WEP|802.1X)* ]] || { alert "Cannot join $security"; continue; }

	while [[ $security != *WPA* ]] || password=$(st7920ctl prompt --title Password); do
		busy Connecting... join "$name" "$security" "$password" && break 2
		[[ $security == *WPA* ]] || { alert 'Cannot connect'; break; }
		alert 'Cannot connect. Wrong password?'
	done
done

address=$(nmcli -g IP4.ADDRESS connection show uuid "$uuid")
address=${address%%/*} code=$(mktemp)
trap 'rm "$code"' EXIT
rows=("title ${address:-No IPv4 address}")
# Capitals make the smallest code. It fits under the address on a panel that is 64 pixels high.
[[ $address && $(st7920ctl list) == *x64\ * ]] && qrencode -m 2 -o "$code" "HTTP://$address" && rows+=("picture $code")
st7920ctl screen --for "${SHOW_FOR:-120}" "${rows[@]}" 'text Connected' "text $name"
