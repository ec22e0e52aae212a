"""Write files whole or not at all, and never over something the user did not give up."""

import os
import secrets
from collections.abc import Iterable, Mapping
from pathlib import Path

from weibull_evidence import InputError


def check_targets(targets: Iterable[Path], source: Path | None, force: bool) -> None:
    """Refuse, before any work is done, a path that must not or cannot be written."""
    for path in targets:
        if path.is_dir():
            raise InputError(f"{path} is a folder. Give a file name.")
        if not path.parent.is_dir():
            raise InputError(f"The folder {path.parent} does not exist. Create it first.")
        if path.exists() and source and source.exists() and path.samefile(source):
            raise InputError(f"{path} is the input, which is never overwritten. Give another name.")
        if os.path.lexists(path) and not force:
            raise InputError(f"{path} exists. Give another name, or add --force to replace it.")


def save(files: Mapping[Path, bytes], source: Path | None, force: bool) -> None:
    """Write every file beside its target, and move them into place only when all are complete."""
    drafts = {path: path.with_name(f".{secrets.token_hex(8)}.tmp") for path in files}
    try:
        for path, draft in drafts.items():
            with draft.open("xb") as file:
                file.write(files[path])
                file.flush()
                os.fsync(file.fileno())
        check_targets(files, source, force)  # a file may have appeared while the work was done
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        raise InputError(
            f"{path} cannot be written: {error.strerror}. Close it if it is open, or choose "
            "another folder."
        ) from None
    finally:
        for draft in filter(Path.exists, drafts.values()):
            draft.unlink()
