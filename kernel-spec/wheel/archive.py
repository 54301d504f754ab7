"""Writes the wheel format: https://packaging.python.org/specifications/binary-distribution-format."""

import base64
import csv
import hashlib
import io
import stat
from pathlib import Path
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

UNIX = 3


class File(NamedTuple):
    content: bytes
    is_executable: bool = False


def files_in(folder: Path, under: str) -> dict[str, File]:
    """Follows links, which a wheel cannot hold."""
    return {
        f"{under}/{path.relative_to(folder).as_posix()}": File(
            path.read_bytes(), bool(path.stat().st_mode & stat.S_IXUSR)
        )
        for path in folder.rglob("*")
        if path.is_file() and path.suffix != ".pyc"
    }


def write(folder: Path, name: str, tag: str, files: dict[str, File]) -> Path:
    """Adds WHEEL and RECORD. The name is the project's with its version, as in addseq-1.0."""
    info = f"{name}.dist-info"
    is_pure = str(tag.endswith("-any")).lower()
    about = f"Wheel-Version: 1.0\nGenerator: addseq\nRoot-Is-Purelib: {is_pure}\nTag: {tag}\n"
    files = {**files, f"{info}/WHEEL": File(about.encode())}
    paths = sorted(files, key=lambda path: (path.startswith(info), path))
    record = io.StringIO()
    rows = [(path, digest(files[path].content), len(files[path].content)) for path in paths]
    csv.writer(record, lineterminator="\n").writerows([*rows, (f"{info}/RECORD", "", "")])

    wheel = folder / f"{name}-{tag}.whl"
    with ZipFile(wheel, "w") as archive:
        for path in paths:
            add(archive, path, files[path])
        add(archive, f"{info}/RECORD", File(record.getvalue().encode()))
    return wheel


def digest(content: bytes) -> str:
    hashed = base64.urlsafe_b64encode(hashlib.sha256(content).digest())
    return f"sha256={hashed.decode().rstrip('=')}"


def add(archive: ZipFile, path: str, file: File) -> None:
    entry = ZipInfo(path)  # Its date is fixed, so the same files give the same bytes.
    entry.create_system = UNIX
    entry.external_attr = (stat.S_IFREG | (0o755 if file.is_executable else 0o644)) << 16
    archive.writestr(entry, file.content, ZIP_DEFLATED)
