#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A menu on the knob, or on the arrow keys. A long push, or Escape, goes back.
# "The knob" in the manual tells how to allow the power-off.

while choice=$(st7920ctl menu --title "$(uname -n)" Playlists 'Play or pause' Next Status 'Power off'); do
	case $choice in
	Playlists)
		list=$(mpc lsplaylists | st7920ctl menu --title Playlists) &&
			mpc -q clear && mpc -q load -- "$list" && mpc -q play
		;;
	'Play or pause') mpc -q toggle ;;
	Next) mpc -q next ;;
	Status) timeout 10 st7920ctl status --dashboard ;;
	'Power off') [ "$(st7920ctl menu --title 'Power off?' No Yes)" != Yes ] || systemctl poweroff ;;
	esac
done
