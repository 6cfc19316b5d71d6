#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Stands in for the calls of nmcli that wifi.sh makes, and refuses others.

The right password is in /tmp/password. It keeps its profiles in /tmp/profiles,
and the arguments of all processes in /tmp/arguments.
"""
import json
import sys
from pathlib import Path

STATE = Path("/tmp/profiles.json")
NETWORKS = ["72:WPA2 WPA3:Café 2: Дом", "90:WPA2 802.1X:Office", "80:WPA2:",
            "40::-guest:", "31:WPA2 WPA3:Café 2: Дом"]

with open("/tmp/arguments", "ab") as log:
    for path in Path("/proc").glob("[0-9]*/cmdline"):
        try:
            log.write(path.read_bytes() + b"\n")
        except OSError:
            pass

profiles = json.loads(STATE.read_text()) if STATE.exists() else {}
match sys.argv[1:]:
    case ["--escape", "no", "-g", "SIGNAL,SECURITY,SSID", *command]:
        assert command == ["device", "wifi", "list"]
        print("\n".join(NETWORKS))
    case ["connection", "add", "type", "wifi", *words]:
        given = dict(zip(words[::2], words[1::2]))
        kind = given.get("wifi-sec.key-mgmt", "open")
        profiles[given["connection.uuid"]] = f"{given['ssid']} {kind}"
    case ["connection", "up", "uuid", uuid, "passwd-file", path]:
        # As nmcli does, drop the spaces at the ends, and then read escapes.
        key, secret = Path(path).read_bytes().split(b":", 1)
        assert key == b"802-11-wireless-security.psk"
        secret = secret.strip().decode("unicode_escape")
        right = Path("/tmp/password").read_text()[:-1]
        if not profiles[uuid].endswith(" open") and secret != right:
            print("Error: Connection activation failed", file=sys.stderr)
            sys.exit(4)
    case ["connection", "delete", "uuid", uuid]:
        del profiles[uuid]
    case ["-g", "IP4.ADDRESS", "connection", "show", "uuid", uuid]:
        assert uuid in profiles
        print("192.168.178.124/24 | 10.0.0.7/8")
    case _:
        sys.exit(2)

STATE.write_text(json.dumps(profiles))
Path("/tmp/profiles").write_text("".join(f"{p}\n" for p in profiles.values()))
