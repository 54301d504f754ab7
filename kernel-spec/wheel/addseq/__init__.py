"""Starts addseq's jar, as a Jupyter kernel or as a command. It has no API for Python."""
