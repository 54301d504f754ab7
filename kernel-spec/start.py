"""What Jupyter runs when a wheel has installed the kernel. It takes a heap cap and a connection.

A script, unlike "python -m", keeps the notebook's folder and its .py files off the import path.
"""

import importlib.util
import sys
from pathlib import Path

# This file is in PREFIX/share/jupyter/kernels/addseq.
PREFIX = Path(__file__).parent / "../../../.."
PACKAGE_FOLDERS = ("[Ll]ib*/python*/*-packages", "[Ll]ib/site-packages", "Python*/site-packages")

if __name__ == "__main__":
    if importlib.util.find_spec("addseq") is None:
        # The Jupyter of another Python lists this kernel too, as after "pip install --user".
        sys.path += [str(folder) for pattern in PACKAGE_FOLDERS for folder in PREFIX.glob(pattern)]
    from addseq.kernel import start

    start(heap=sys.argv[1], connection_file=sys.argv[2])
