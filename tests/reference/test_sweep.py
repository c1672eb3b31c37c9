"""Every declared method, called with wrong types, invalid and extreme numbers, gives a value or an error."""

import json
import subprocess
from pathlib import Path

from support.program import BRIGHTCADE, ProgramTest

# These wait for as long as they are told to, so they have a test of their own.
WAITING = {("roGlobal", "Sleep"), ("roGlobal", "Wait"), ("roMessagePort", "WaitMessage"), ("roMessagePort", "Next")}


class Sweep(ProgramTest):
    def test_every_method(self):
        table = subprocess.check_output([BRIGHTCADE.with_name("component_reference"), "--table"], text=True)
        rows = [line.split() for line in table.splitlines()]
        methods = [{"owner": row[0], "name": row[1], "types": row[3:]} for row in rows if tuple(row[:2]) not in WAITING]
        channel = self.channel(Path(__file__).with_name("sweep.brs").read_text("utf-8"), files={"methods.json": json.dumps(methods)})

        done = self.brightcade("run", "--headless", "--offline", "--memory-limit", "64", channel, expect=None)
        lines = done.stdout.splitlines()
        self.assertEqual((done.returncode, lines[-1]), (0, "done"), done.stderr[-1000:])
        self.assertEqual([line for line in lines if line.startswith("cannot")], [])
        self.assertGreater(len(lines), 600)

    def test_waiting_with_odd_times(self):
        for time in ["&h7FFFFFFF", "&h80000000", "-1", "1e39", "1e39 - 1e39", "invalid"]:
            for call in ["Sleep({})", "Wait({}, port)", "port.WaitMessage({})"]:
                source = f'sub Main()\nport = CreateObject("roMessagePort")\nEval("{call.format(time)}")\nend sub\n'
                self.run_source(source, "--frames", "3")
