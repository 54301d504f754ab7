"""Launches a command as Jupyter launches a kernel, and then waits to be killed."""

import sys

from jupyter_client.launcher import launch_kernel

launch_kernel(sys.argv[1:]).wait()
