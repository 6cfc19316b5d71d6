#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# A radio. Turn for the volume, and push for the stations, which are MPD's playlists. It needs the package mpc.

dark_after=${DARK_AFTER:-60} touched=$SECONDS turned=-9 dark=

describe() {
	local volume
	if ((SECONDS - turned < 3)); then
		volume=$(mpc status %volume% | tr -d ' ')
		[[ $volume == *[0-9]% ]] && printf 'title Volume\nfont large\ncolumns %s\nbar %s\n' "$volume" "$volume" && return
	fi
	if [[ $(mpc status %state% 2>/dev/null) == playing ]]; then
		printf 'title ▶ %s\t%s\n' "$(mpc current -f '[%name%|%album%]')" "$(date +%H:%M)"
		printf 'text %s\n' "$(mpc current -f '[%title%|%file%]')" "$(mpc current -f '[%artist%]')"
		volume=$(mpc status %volume% | tr -d ' ')
		[[ $volume != *[0-9]% ]] || printf 'bar %s ♪\t%s\n' "$volume" "$volume"
	else
		printf 'big %s\ncolumns %s\n' "$(date +%H:%M)" "$(date +'%a %-d %b')"
	fi
}

choose_station() {
	local station
	station=$({ mpc lsplaylists | sort; echo '■ Stop'; } | st7920ctl menu --title Stations --timeout 30) || return
	[[ $station != '■ Stop' ]] || { mpc -q stop; return; }
	mpc -q clear && mpc -q load -- "$station" && mpc -q play
}

trap '[[ ! $dark ]] || st7920ctl backlight on' EXIT
exec 3> >(exec st7920ctl screen --follow)
# A tick each second keeps the screen up to date. "read -t 1" would now and then cut a word in two.
while read -r key; do
	if [[ $key != tick ]]; then
		case $dark$key in
		dark*) st7920ctl backlight on ;;
		right | up) mpc -q volume +2; turned=$SECONDS ;;
		left | down) mpc -q volume -2; turned=$SECONDS ;;
		enter) choose_station; turned=-9 ;;
		esac
		touched=$SECONDS dark=
	elif [[ ! $dark ]] && ((SECONDS - touched >= dark_after)); then
		touched=$SECONDS
		st7920ctl backlight off 2>/dev/null && dark=dark
	fi
	# Draw only when no more keys are waiting.
	read -rt 0 || { describe; echo; } >&3
done < <(while echo tick; do sleep 1; done & st7920ctl keys; kill $!)
exit 1 # there is no knob, as "keys" has said
