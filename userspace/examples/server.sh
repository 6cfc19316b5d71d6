#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# A server's front panel, over the service st7920-status. Turn for more pages, and push for a menu.
# "server.sh alert TEXT" shows a sentence, also over that menu, until somebody pushes the knob.
# "The knob" in the manual tells how to allow the reboot.

[[ $1 != alert ]] || exec st7920ctl menu --title "${*:2}" OK >/dev/null

pages=3 page=0

describe() {
	local load
	if ((page == 1)); then
		read -r load _ </proc/loadavg
		printf 'title Load\t%s\ngraph %s/%s\n' "$load" "$load" "$(nproc)"
	else
		echo 'title Disks'
		df -x tmpfs -x devtmpfs --output=pcent,target | awk 'NR > 1 { print "bar", $1, $2 "\t" $1 }'
	fi
}

# turn_to PAGE: on page 0 the window is closed, so that the dashboard shows.
turn_to() {
	((page || !$1)) || exec 3> >(exec st7920ctl screen --follow)
	page=$1
	((page)) || exec 3>&-
}

ask() {
	local choice
	choice=$(st7920ctl menu --title "$(uname -n)" --timeout 30 Back Reboot) && [[ $choice == Reboot ]] || return
	choice=$(st7920ctl menu --title 'Reboot the server now?' --timeout 30 No Yes) && [[ $choice == Yes ]] || return
	systemctl --no-ask-password reboot || st7920ctl menu --title 'This user may not reboot' --timeout 30 OK >/dev/null
}

# A tick each second keeps the page up to date. "read -t 1" would now and then cut a word in two.
while read -r key; do
	case $key in
	right | down) turn_to $(((page + 1) % pages)) ;;
	left | up) turn_to $(((page + pages - 1) % pages)) ;;
	enter) ask ;;
	back | idle) turn_to 0 ;;
	esac
	# Draw only when no more keys are waiting.
	((page == 0)) || read -rt 0 || { describe; echo; } >&3
done < <(while sleep 1; do echo tick; done & st7920ctl keys --idle 60; kill $!)
exit 1 # there is no knob, as "keys" has said
