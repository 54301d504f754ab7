"""Serves "python -m addseq", for those whose PATH lacks pip's folder of commands."""

from addseq.command import main

main()
