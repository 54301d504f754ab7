"""Runs a command with standard error on a terminal, and presses Ctrl-C once it shows progress."""

import os
import pty
import signal
import subprocess
import sys

screen, terminal = pty.openpty()
command = subprocess.Popen(
    sys.argv[1:],
    stderr=terminal,
    # A background job inherits a deaf ear for Ctrl-C.
    preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
)
os.close(terminal)
shown = b""
while b"best so far" not in shown:
    shown += os.read(screen, 1000)
command.send_signal(signal.SIGINT)
sys.exit(command.wait())
