"""roku-debug, the adapter of the VS Code extension, in both of its modes."""

import socket

from clients.listening import PASSWORD
from clients.stock_clients import DebugAdapter, StockClientTest

SOURCE = """sub Main()
    player = {name: "Ship", position: {x: 3, y: 4}, items: ["key", {uses: 2}]}
    for round = 1 to 3
        score = Award(player, round)
    end for
    print "final score"; score
end sub

function Award(who as object, round as integer) as integer
    points = who.position.x * round
    points += 100
    return points
end function
"""


class RokuDebugTest(StockClientTest):
    def launch(self, source, breakpoints, uses_protocol):
        self.listen()
        root = self.channel(source)
        # The adapter also writes to the SceneGraph port. This one is ours, and refuses it.
        scene_graph = socket.socket()
        self.addCleanup(scene_graph.close)
        scene_graph.bind(("127.0.0.1", 0))

        self.adapter = DebugAdapter(self.folder, self.environment)
        self.addCleanup(self.adapter.close)
        self.adapter.request("initialize", adapterID="brightscript", pathFormat="path", linesStartAt1=True)
        self.adapter.request("setBreakpoints", source={"path": str(root / "source/main.brs")}, breakpoints=breakpoints)
        self.adapter.request(
            "launch", host="127.0.0.1", password=PASSWORD, rootDir=str(root), outDir=str(self.folder / "out"),
            files=["manifest", "source/**/*"], packagePort=self.ports["installer"], remotePort=self.ports["ecp"],
            brightScriptConsolePort=self.ports["console"], controlPort=self.ports["debugger"],
            sceneGraphDebugCommandsPort=scene_graph.getsockname()[1], enableDebugProtocol=uses_protocol,
            rendezvousTracking=False, stopDebuggerOnAppExit=True)

    def stack_at_next_stop(self):
        self.adapter.event("stopped")
        self.thread = self.adapter.request("threads")["threads"][0]["id"]
        frames = self.adapter.request("stackTrace", threadId=self.thread)["stackFrames"]
        self.frame = frames[0]["id"]
        return [(frame["name"].lower(), frame["line"]) for frame in frames]

    def variable(self, *path):
        found = self.adapter.request("scopes", frameId=self.frame)["scopes"][0]
        for name in path:
            children = self.adapter.request("variables", variablesReference=found["variablesReference"])["variables"]
            found = {child["name"]: child for child in children}[name]
        return found["value"]

    def debug(self, uses_protocol):
        self.launch(SOURCE, [{"line": 10, "condition": "round = 3"}], uses_protocol)
        self.assertEqual(self.stack_at_next_stop(), [("award", 10), ("main", 4)])
        self.assertEqual(self.variable("round"), "3")
        self.assertEqual(self.variable("who", "name"), '"Ship"')
        self.assertEqual(self.variable("who", "position", "y"), "4")
        self.assertEqual(self.variable("who", "items", "1", "uses"), "2")
        value = self.adapter.request("evaluate", expression="who.position.y * 10 + round", frameId=self.frame,
                                     context="watch")
        self.assertEqual(value["result"], "43")

        # In telnet mode a breakpoint is a STOP written in before its line, and takes a step of its own.
        for line in [11] if uses_protocol else [10, 11]:
            self.adapter.request("next", threadId=self.thread)
            self.assertEqual(self.stack_at_next_stop()[0], ("award", line))
        self.assertEqual(self.variable("points"), "9")

        self.adapter.request("continue", threadId=self.thread)
        self.adapter.event("terminated")
        self.assertIn("final score 109", self.adapter.output)

    def test_telnet_mode(self):
        self.debug(uses_protocol=False)

    def test_protocol_mode(self):
        self.debug(uses_protocol=True)

    def test_a_crash_is_an_exception_and_continuing_ends_the_session(self):
        self.launch("sub Main()\n    zero = 0\n    print 1 / zero\nend sub\n", [], uses_protocol=False)
        self.assertIn("Divide by Zero", self.adapter.event("stopped")["text"])
        self.adapter.request("continue", threadId=0)
        self.adapter.event("terminated")

    def test_a_compile_error_is_shown_at_its_line(self):
        self.launch("sub Main()\n\n    x = = 1\nend sub\n", [], uses_protocol=False)
        diagnostic = self.adapter.event("DiagnosticsEvent")["diagnostics"][0]
        self.assertEqual(diagnostic["range"]["start"]["line"], 2)
        self.assertIn("Syntax Error", diagnostic["message"])
