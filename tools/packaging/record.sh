# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Copies and removes the files of "make install". A record lists each with its checksum, so that
# no file of the user's or of dpkg's is ever replaced or removed, whatever the variables hold.

root=$(realpath -m "${DESTDIR:-/}")
record=$root/var/lib/st7920/installed-files

# Both are indexed by what path_key prints.
declare -A recorded=() package_of=()

# path_key FILE: print its path below the root, the same through /lib as through /usr/lib.
path_key() {
	local folder

	folder=$(realpath -m "${1%/*}/")
	echo "${folder#"${root%/}"}/${1##*/}"
}

checksum() {
	sha256sum <"$1" | cut -c 1-16
}

ask_dpkg() {
	dpkg-query --admindir="$root/var/lib/dpkg" "$@" 2>/dev/null
}

read_record() {
	local sum key line

	if [[ -f $record ]]; then
		while read -r sum key || [[ $key ]]; do
			[[ -z $key ]] || recorded[${key%$'\r'}]=$sum
		done <"$record"
	fi

	# Each path that we install has one of these names in it.
	while read -r line; do
		[[ $line == *': /'* && $line != diversion* ]] || continue
		package_of[$(path_key "${root%/}/${line#*: /}")]=${line%%: /*}
	done < <(ask_dpkg --search '*st7920*' '*st7066*')
}

write_record() {
	local key

	if ((${#recorded[@]})); then
		install -d "${record%/*}"
		for key in "${!recorded[@]}"; do echo "${recorded[$key]} $key"; done | sort -k 2 >"$record"
	elif [[ -f $record ]]; then
		rm "$record"
		rmdir --ignore-fail-on-non-empty "${record%/*}"
	fi
}

# adopt TEST FILE...: record those of these that exist and have no record. One that fails the
# command TEST counts as changed.
adopt() {
	local file key

	for file in "${@:2}"; do
		key=$(path_key "$file")
		[[ -f $file && ! -L $file && ! ${recorded[$key]:-} ]] || continue
		recorded[$key]=unknown
		! "$1" "$file" || recorded[$key]=$(checksum "$file")
	done
}

# is_ours FILE: we put it there, it has not changed, and no package has taken it over.
is_ours() {
	local key

	key=$(path_key "$1")
	[[ ! ${package_of[$key]:-} && -f $1 && ! -L $1 && ${recorded[$key]:-} == "$(checksum "$1")" ]]
}

# put_file MODE FROM TO: a MODE of "-" is for the boot partition, where files have none.
put_file() {
	local mode=$1 from=$2 to=$3 key number=1

	key=$(path_key "$to")
	if [[ ${package_of[$key]:-} ]]; then
		step "Leaving $to, which belongs to the package ${package_of[$key]}"
		return
	fi

	if [[ -e $to || -L $to ]] && ! is_ours "$to"; then
		! cmp -s "$from" "$to" || return 0
		while [[ -e $to.~$number~ || -L $to.~$number~ ]]; do ((++number)); done
		step "Keeping your $to as $to.~$number~"
		mv -T "$to" "$to.~$number~"
	fi

	if [[ $mode == - ]]; then
		mkdir -p "${to%/*}"
		cp "$from" "$to"
	else
		install -DTm "$mode" "$from" "$to"
	fi
	recorded[$key]=$(checksum "$to")
}

# put_files MODE FOLDER FILE...
put_files() {
	local file

	for file in "${@:3}"; do
		put_file "$1" "$file" "$2/${file##*/}"
	done
}

# Remove the folders above a file that are empty now, as far up as they have our name.
remove_empty_folders() {
	local folder=${1%/*}

	while [[ $folder == */st7920* ]] && rmdir "$root$folder" 2>/dev/null; do
		folder=${folder%/*}
	done
}

# remove_files [PREFIX]: remove the recorded files whose paths start so.
remove_files() {
	local key file name how start=${1:+$(path_key "$1")}

	for key in "${!recorded[@]}"; do
		[[ $key == "$start"* ]] || continue
		file=${root%/}$key name=${key##*/}
		if is_ours "$file"; then
			rm "$file"
			if [[ $name == *.py ]]; then
				rm -f "${file%/*}/__pycache__/${name%.py}".*.pyc
				remove_empty_folders "${key%/*}/__pycache__/"
			fi
			remove_empty_folders "$key"
		elif [[ -e $file && ! ${package_of[$key]:-} ]]; then
			[[ ${recorded[$key]} == unknown ]] && how='may have' || how=has
			step "Leaving $file, which $how been changed"
		fi
		unset 'recorded[$key]'
	done
}
