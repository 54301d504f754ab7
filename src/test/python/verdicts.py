"""Prints what the checker of the first argument makes of the files 0, 1, … up to the second."""

import re
import runpy
import sys
from pathlib import Path

check_file = runpy.run_path(sys.argv[1])["check_file"]
for name in range(int(sys.argv[2])):
    try:
        print("between {} and {}".format(*check_file(Path(str(name)))))
    except UnicodeDecodeError:
        print("line 1")
    except ValueError as fault:
        print(re.match(r"line \d+", str(fault))[0])
