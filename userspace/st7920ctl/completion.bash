# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Completion for st7920ctl. The commands and their options come from its --help.

_st7920ctl() {
	local word=$2 before=$3 command='' words='' i

	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i]} in
		-p | --panel | =) ((i++)) ;;
		-*) ;;
		*) command=${command:-${COMP_WORDS[i]}} ;;
		esac
	done

	case $before in
	-p | --panel) words=$(ls /sys/class/st7920 2>/dev/null) ;;
	--bus) words='spi spi-gpio gpio4 gpio8 i2c' ;;
	--size)
		words='128x64 192x64 160x32 122x32'
		[[ $command == show ]] || words+=' 20x4 16x2 16x1 40x4'
		;;
	--background) words='black white' ;;
	--align) words='left centre right' ;;
	--font) [[ $command != console ]] || words='small tiny' ;;
	--encoding) words=$(iconv -l | tr -d /) ;;
	*)
		if [[ $word == -* ]]; then
			words=$("$1" ${command:+"$command"} --help 2>/dev/null | grep -o -- ' --[a-z-]*')
		elif [[ -z $command ]]; then
			words=$("$1" --help | sed -n '/^Commands/,/^$/s/^  \([a-z]*\) .*/\1/p')
		elif [[ $command =~ ^(console|backlight)$ && $before != --* ]]; then
			words='on off'
		elif [[ $command == lend && $before =~ ^(lend|--pins)$ ]]; then
			words=$(compgen -c -- "$word")
		fi
		;;
	esac

	# With no match, bash offers file names.
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o default -F _st7920ctl st7920ctl
