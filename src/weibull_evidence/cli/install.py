"""`install` and `uninstall`: the classic Excel add-in on Windows."""

import argparse

from weibull_evidence.addin.classic.installer import install, uninstall


def add_arguments(command: argparse.ArgumentParser) -> None:
    """Neither takes any."""


def run(args: argparse.Namespace) -> str:
    return install() if args.command == "install" else uninstall()
