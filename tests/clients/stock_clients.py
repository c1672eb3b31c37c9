"""Runs the stock npm clients, which `install` puts into node_modules."""

import json
import queue
import re
import subprocess
import threading
from pathlib import Path

from clients.listening import PATIENCE, ListeningTest

FOLDER = Path(__file__).resolve().parent


class StockClientTest(ListeningTest):
    @classmethod
    def setUpClass(cls):
        subprocess.run([FOLDER / "install"], check=True)

    def setUp(self):
        super().setUp()
        self.environment["TMPDIR"] = str(self.folder)

    def call(self, client, method, *arguments):
        done = subprocess.run(["node", FOLDER / "call.js", client, method, json.dumps(arguments)],
                              cwd=self.folder, env=self.environment, capture_output=True, text=True,
                              timeout=2 * PATIENCE)
        self.assertEqual(done.returncode, 0, done.stderr)
        return json.loads(done.stdout.splitlines()[-1])


class DebugAdapter:
    """roku-debug, spoken to as VS Code does."""

    def __init__(self, folder, environment):
        self.process = subprocess.Popen(
            ["node", FOLDER / "node_modules/roku-debug/dist/cli.js", "--dap"], cwd=folder, env=environment,
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self.incoming = queue.Queue()
        self.unclaimed = []
        self.output = ""
        self.sequence = 0
        self.reader = threading.Thread(target=self.read)
        self.reader.start()

    def close(self):
        self.process.kill()
        self.reader.join()
        self.process.communicate()

    def read(self):
        # Its log shares the stream, so a header may come anywhere in a line.
        for line in self.process.stdout:
            if header := re.search(rb"Content-Length: (\d+)\r\n$", line):
                self.process.stdout.readline()
                self.incoming.put(self.process.stdout.read(int(header[1])))

    def wait_for(self, is_wanted):
        while not (found := next(filter(is_wanted, self.unclaimed), None)):
            try:
                message = json.loads(self.incoming.get(timeout=PATIENCE))
            except queue.Empty:
                raise AssertionError(f"roku-debug fell silent:\n{self.output[-3000:]}") from None
            self.output += message["body"]["output"] if message.get("event") == "output" else ""
            self.unclaimed.append(message)
        self.unclaimed.remove(found)
        return found

    def event(self, name):
        return self.wait_for(lambda message: message.get("event") == name).get("body")

    def request(self, command, **arguments):
        self.sequence += 1
        text = json.dumps({"seq": self.sequence, "type": "request", "command": command, "arguments": arguments})
        self.process.stdin.write(f"Content-Length: {len(text)}\r\n\r\n{text}".encode())
        self.process.stdin.flush()
        response = self.wait_for(lambda message: message.get("request_seq") == self.sequence)
        assert response["success"], response
        return response.get("body")
