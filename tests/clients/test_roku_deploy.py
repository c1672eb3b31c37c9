"""roku-deploy and roku-client."""

from pathlib import Path

from clients.listening import GAME, PASSWORD, first_png_row
from clients.stock_clients import StockClientTest

RED = (255, 0, 0)


class RokuDeployTest(StockClientTest):
    def deploy(self, method, **options):
        return self.call("roku-deploy", method, {
            "host": "127.0.0.1", "packagePort": self.ports["installer"], "remotePort": self.ports["ecp"],
            "password": PASSWORD, "rootDir": str(self.folder / "channel"), "outDir": str(self.folder / "out"),
            **options})

    def test_publish_replace_screenshot_and_delete(self):
        self.listen()
        self.channel(GAME, manifest="title=First\n")
        self.assertEqual(self.deploy("deploy")["result"]["message"], "Successful deploy")
        self.assertEqual(self.active_app(), "First")

        self.channel(GAME, manifest="title=Second\n")
        replaced = self.deploy("deploy", deleteInstalledChannel=False, retainDeploymentArchive=True)
        self.assertEqual((replaced["result"]["message"], self.active_app()), ("Successful deploy", "Second"))
        self.assertIn("Identical", self.deploy("publish")["result"]["message"])

        self.eventually(lambda: self.screenshot_row()[0] == RED)
        self.assertEqual(first_png_row(Path(self.deploy("takeScreenshot")["result"]).read_bytes())[0], RED)

        self.assertIn("result", self.deploy("deleteInstalledChannel"))
        self.assertEqual(self.active_app(), "Roku")
        self.assertIn("error", self.deploy("takeScreenshot"))

    def test_a_compile_error_and_a_wrong_password(self):
        self.listen()
        self.channel("sub Main()\n x = = 'it's\nend sub")
        self.assertEqual(self.deploy("deploy", failOnCompileError=True)["error"], "CompileError")
        refused = self.deploy("deploy", password="wrong")
        self.assertEqual((refused["error"], refused["status"]), ("UnauthorizedDeviceResponseError", 401))


class RokuClientTest(StockClientTest):
    def client(self, method, *arguments):
        answer = self.call(f"http://127.0.0.1:{self.ports['ecp']}", method, *arguments)
        self.assertIn("result", answer)
        return answer["result"]

    def test_queries_and_keys(self):
        self.listen()
        information = self.client("info")
        self.assertEqual((information["vendorName"], information["developerEnabled"]), ("Brightcade", True))
        self.assertEqual((len(self.client("apps")), self.client("active")), (2, None))

        self.install()
        game = {"id": "dev", "name": "Game", "type": "appl", "version": "1.2.3"}
        self.assertIn(game, self.client("apps"))
        self.assertEqual(self.client("active"), game)

        self.client("keypress", "Right")
        self.client("keypress", "Right")
        self.eventually(lambda: RED in (row := self.screenshot_row()) and row.index(RED) == 16)
