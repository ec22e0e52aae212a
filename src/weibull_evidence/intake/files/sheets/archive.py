"""The XML parts of a workbook, streamed under the size limits."""

import zipfile
from collections.abc import Callable
from xml.parsers import expat

from weibull_evidence import archives

_CHUNK = 2**16
_LONGEST_TOKEN = 2**22
_DEEPEST = 100


def walk_part(
    archive: zipfile.ZipFile,
    name: str,
    opened: Callable[[str, dict[str, str]], None],
    closed: Callable[[str, str], None],
    done: Callable[[], bool] = lambda: False,
) -> None:
    """Call `opened(tag, attributes)` and `closed(tag, text)` for each element, until `done()`.

    Tags come without their prefix. No tree is built, so memory does not grow with the part.
    """
    pieces: list[str] = []
    depth = latest = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        pieces.clear()
        opened(tag.rpartition(":")[2] if ":" in tag else tag, attributes)

    def end(tag: str) -> None:
        nonlocal depth, latest
        depth -= 1
        latest = read
        closed(tag.rpartition(":")[2] if ":" in tag else tag, "".join(pieces))
        pieces.clear()

    def refuse_doctype(*_: object) -> None:
        raise archives.damaged()

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = pieces.append
    parser.StartDoctypeDeclHandler = refuse_doctype
    read = 0
    with archive.open(name) as part:
        while not done():
            chunk = part.read(_CHUNK)
            read += len(chunk)
            parser.Parse(chunk, not chunk)
            if read - latest > _LONGEST_TOKEN or depth > _DEEPEST:
                raise archives.damaged()
            if not chunk:
                return


def count_in_part(archive: zipfile.ZipFile, name: str, token: bytes) -> int:
    """Roughly how often the token occurs: far quicker than parsing, to refuse a part early."""
    with archive.open(name) as part:
        return sum(chunk.count(token) for chunk in iter(lambda: part.read(2**20), b""))
