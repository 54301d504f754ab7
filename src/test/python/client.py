"""A real Jupyter client for the Java tests: one JSON request a line in, one reply a line out.

A request is {"run": code}, {"queue": [code, ...]}, {"send": type, "content": content} or
{"awaitExit": true}. With "stop": text, a run presses the stop button at the first message that has
the text in its type, display or stream. Its reply has the outputs as a notebook would save them,
the status lines seen on the way, and times in seconds.

A send gives the reply's content and all that was published for it. With "input": text it
answers the kernel's question so, and with "input": null it stops the cell.
"""

import asyncio
import json
import sys
import time

import nbformat
from jupyter_core.utils import ensure_async
from nbclient import NotebookClient
from traitlets.config import Config


class Client(NotebookClient):
    def process_message(self, msg, cell, cell_index):
        kind, data = msg["msg_type"], msg["content"].get("data", {})
        if 'role="status"' in data.get("text/html", ""):
            self.statuses.append(data["text/plain"])
        elif data:
            self.times.setdefault("firstOutput", time.monotonic())
        shown = data.get("text/plain") or msg["content"].get("text")
        if self.stop and self.stop in f"{kind} {shown}":
            self.stop = None
            self.times["stopPressed"] = time.monotonic()
            self.stopping = asyncio.ensure_future(ensure_async(self.km.interrupt_kernel()))
        return super().process_message(msg, cell, cell_index)

    async def run(self, request):
        self.stop, self.statuses, self.times = request.get("stop"), [], {}
        cell = nbformat.v4.new_code_cell(request["run"])
        self.nb.cells.append(cell)
        start = time.monotonic()
        await self.async_execute_cell(cell, len(self.nb.cells) - 1)
        self.times["end"] = time.monotonic()
        seconds = {event: moment - start for event, moment in self.times.items()}
        return {"outputs": cell.outputs, "statuses": self.statuses, "seconds": seconds}

    async def send(self, request):
        message = self.kc.session.msg(request["send"], request["content"])
        self.kc.shell_channel.send(message)
        if "input" in request:
            await self.kc.get_stdin_msg(timeout=self.timeout)
            if request["input"] is None:
                await ensure_async(self.km.interrupt_kernel())
            else:
                self.kc.input(request["input"])
        reply = await self.async_wait_for_reply(message["msg_id"])
        published = []
        while True:
            seen = await self.kc.get_iopub_msg(timeout=self.timeout)
            if seen["parent_header"].get("msg_id") != message["msg_id"]:
                continue
            if seen["content"].get("execution_state") == "idle":
                return {"reply": reply["content"], "published": published}
            if seen["msg_type"] != "status":
                published.append({"type": seen["msg_type"], **seen["content"]})

    async def answer(self, request):
        if "awaitExit" in request:
            return self.km.provisioner.process.wait(self.timeout)
        if "send" in request:
            return await self.send(request)
        if "queue" in request:
            sent = [self.kc.execute(code) for code in request["queue"]]
            return [(await self.async_wait_for_reply(id))["content"]["status"] for id in sent]
        return await self.run(request)


async def serve(kernel_name, transport):
    client = Client(
        nbformat.v4.new_notebook(),
        config=Config({"KernelManager": {"transport": transport}}),
        kernel_name=kernel_name,
        allow_errors=True,
        startup_timeout=180,
        timeout=180,
    )
    client.reset_execution_trackers()
    start = time.monotonic()
    async with client.async_setup_kernel(stdout=sys.stderr):
        started = {"pid": client.km.provisioner.pid, "seconds": time.monotonic() - start}
        print(json.dumps(started), flush=True)
        for line in sys.stdin.buffer:
            print(json.dumps(await client.answer(json.loads(line))), flush=True)


if __name__ == "__main__":
    asyncio.run(serve(*sys.argv[1:]))
