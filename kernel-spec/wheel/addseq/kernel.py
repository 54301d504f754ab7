"""Starts the kernel with the flags of kernel.json, the template that the jar uses too."""

import json
import sys
from pathlib import Path
from string import Template

from addseq import java


def command(launcher: Path, heap: str, connection_file: str) -> list[str]:
    template = json.loads((java.PACKAGE / "kernel.json").read_text("utf-8"))["argv"]
    return [
        connection_file
        if word == "{connection_file}"
        else Template(word).substitute(java=launcher, jar=java.JAR, heap=heap)
        for word in template
        # Naming no archive of classes leaves the JVM the one that came with it.
        if "${archive}" not in word
    ]


def start(heap: str, connection_file: str) -> None:
    try:
        java.become(command(java.find(), heap, connection_file))
    except java.NoJavaError as fault:
        sentence = f"{fault}, and then start Jupyter again."
    print(sentence, file=sys.stderr, flush=True)
    try:
        # Only now, since loading Jupyter's client would slow every start.
        from addseq.stand_in import StandIn
    except ImportError:
        sys.exit(1)
    StandIn(Path(connection_file), sentence).serve()
