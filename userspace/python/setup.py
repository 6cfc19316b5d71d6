# SPDX-License-Identifier: GPL-2.0-only
"""Gives the package the project's version, which stands in dkms.conf."""

from pathlib import Path

from setuptools import setup


def version() -> str:
    """Return "0" for a copy of this folder without the rest of the project."""
    conf = Path(__file__).resolve().parent / "../../dkms.conf"
    if not conf.exists():
        return "0"
    return conf.read_text().split('PACKAGE_VERSION="')[1].split('"')[0]


setup(version=version())
