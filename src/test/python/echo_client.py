"""Sends messages to TRANSPORT IP PORT, by Jupyter's addressing, and checks that they come back."""

import os
import sys

import zmq
from jupyter_client import BlockingKernelClient

PATIENCE_MS = 180_000

transport, ip, port = sys.argv[1:]
client = BlockingKernelClient(transport=transport, ip=ip, shell_port=int(port))
for size in (3_000_000, 100, 0):
    # A new connection each time, as when a browser tab is opened again.
    with client.connect_shell() as socket:
        socket.setsockopt(zmq.RCVTIMEO, PATIENCE_MS)
        frames = [b"header", os.urandom(size)]
        socket.send_multipart(frames)
        print(size, socket.recv_multipart() == frames)
