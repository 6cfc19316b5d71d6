# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# For the tests that act as a user: shell functions named test_*, reported in KTAP.

export LANG=C.UTF-8 PATH=$PATH:/usr/local/bin:/usr/sbin:/sbin

# run_tests [PATTERN]: runs each in a shell of its own, which any failed command ends.
run_tests() {
	local name number=0 failed=0 log status

	log=$(mktemp)
	echo 'TAP version 13'
	for name in $(compgen -A function test_); do
		# shellcheck disable=SC2053 # a pattern
		[[ $name == ${1:-*} ]] || continue

		set +e
		(
			set -eE
			trap 'echo "line $LINENO: $BASH_COMMAND"' ERR
			set_up
			"$name"
		) >"$log" 2>&1
		status=$?

		((status == 0)) || { sed 's/^/# /' "$log"; printf 'not '; failed=1; }
		echo "ok $((++number)) ${name#test_}"
	done
	echo "1..$number"
	rm "$log"

	return $failed
}

# refuses STATUS MESSAGE COMMAND...: it has to fail so, and say that on standard error.
refuses() {
	local said status=0

	said=$("${@:3}" 2>&1 >/dev/null) || status=$?
	[[ $status == "$1" && $said == *"$2"* ]] ||
		{ echo "${*:3}: exit $status, and said: $said"; return 1; }
}

# says PATTERN COMMAND...: its output, whatever its status, has a line that matches.
says() {
	local said

	said=$("${@:2}" 2>&1) || true
	grep -qE -- "$1" <<<"$said" || { echo "${*:2} did not say '$1', but: $said"; return 1; }
}
