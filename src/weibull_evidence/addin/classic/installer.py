"""Put the classic add-in where Excel for Windows loads it, and take it away again."""

import contextlib
import locale
import os
import platform
import sys
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

from weibull_evidence import InputError
from weibull_evidence.addin.classic.xlam import FILE_NAME, PROJECT, build_xlam


def install() -> str:
    """Install or update the add-in for this user and this Python. Returns what to tell the user."""
    addin, settings = _places(
        "Here, run `weibull-evidence templates DIR` and open a workbook in Excel with xlwings "
        "Lite, or install weibull-evidence.oxt in LibreOffice and add `--host libreoffice`."
    )
    _require_dll()
    files = {settings: _settings(), addin: build_xlam()}
    with _explained():
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
    return (
        f"Installed {addin}, which runs {sys.executable}.\n"
        "Restart Excel. For its workbooks, run: weibull-evidence templates DIR --host classic"
    )


def uninstall() -> str:
    """Remove what `install` wrote. Returns what to tell the user."""
    addin, settings = _places(
        "There is nothing to remove here. Remove xlwings Lite in Excel's Add-ins, or the extension "
        "in LibreOffice's Tools > Extensions."
    )
    present = [path for path in (addin, settings) if path.exists()]
    with _explained():
        for path in present:
            path.unlink()
    with contextlib.suppress(OSError):  # The folder stays if it holds anything else.
        settings.parent.rmdir()
    return "\n".join(f"Removed {path}" for path in present) or "The add-in is not installed."


def _places(instead: str) -> tuple[Path, Path]:
    """The add-in's path, and the path at which its VBA looks for settings."""
    if platform.system() != "Windows":
        raise InputError(f"The classic add-in is for Excel on Windows only. {instead}")
    if unset := [name for name in ("APPDATA", "USERPROFILE") if not os.environ.get(name)]:
        raise InputError(f"{unset[0]} is not set. Run this as the user who runs Excel.")
    return (
        Path(os.environ["APPDATA"], "Microsoft", "Excel", "XLSTART", FILE_NAME),
        Path(os.environ["USERPROFILE"], f".{PROJECT}", f"{PROJECT}.conf"),
    )


def _require_dll() -> None:
    """The VBA looks for xlwings' DLL in the interpreter's folder and in the one above it."""
    folder = Path(sys.executable).parent
    name = f"xlwings64-{version('xlwings')}.dll"
    if not any((place / name).exists() for place in (folder, folder.parent)):
        raise InputError(
            f"Excel would not find {name} in {folder} or the folder above. Install "
            "weibull-evidence in a virtual environment, not with `pip --user`, and try again."
        )


def _settings() -> bytes:
    # With the workbook's folder on the path, a file there could stand in for numpy.
    text = f'"INTERPRETER_WIN","{sys.executable}"\r\n"ADD_WORKBOOK_TO_PYTHONPATH","false"\r\n'
    try:
        return text.encode(locale.getencoding())  # VBA reads files in the system's code page.
    except UnicodeEncodeError:
        raise InputError(
            f"Excel cannot read the letters in the path {sys.executable}. Install "
            "weibull-evidence in a folder with a plain name, and try again."
        ) from None


@contextlib.contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(
            f"Cannot change {error.filename}: {error.strerror}. Close Excel, and try again."
        ) from None
