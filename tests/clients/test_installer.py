"""The installer, by curl and by plain HTTP."""

import json
import os
import re
import socket
import stat
import subprocess
from pathlib import Path

from clients.listening import FREE_PORTS, GAME, PASSWORD, PATIENCE, ListeningTest, channel_zip, first_png_row


def parameters(page):
    """What the page's script makes of its `params`."""
    literal = re.search(r"^var params = JSON.parse\('([^']*)'\);$", page, re.M)[1]
    return json.loads(re.sub(r"\\u(\w{4})", lambda escape: chr(int(escape[1], 16)), literal))


def messages(page):
    return [(message["type"], message["text"]) for message in parameters(page)["messages"]]


class InstallerTest(ListeningTest):
    def curl(self, *arguments):
        url = f"http://127.0.0.1:{self.ports['installer']}/plugin_install"
        command = ["curl", "-q", "-sS", "--digest", "-u", f"rokudev:{PASSWORD}", *arguments, url]
        return subprocess.run(command, env=self.environment, cwd=self.folder, check=True,
                              capture_output=True, text=True, timeout=PATIENCE).stdout

    def stored(self):
        return [path.read_bytes() for path in (self.folder / "data").rglob("*.zip")]

    def test_curl_installs_replaces_and_deletes(self):
        self.listen()
        # Large enough for curl to ask before it sends.
        archive = channel_zip(files={"filler": bytes(2 << 20)})
        self.write("game.zip", archive)
        page = self.curl("-F", "mysubmit=Install", "-F", "archive=@game.zip")
        self.assertIn('\n<font color="red">Install Success.</font>\n', page)
        self.assertEqual(messages(page)[0], ("success", f"Application Received: {len(archive)} bytes stored."))
        self.assertEqual(parameters(page)["packages"][0]["size"], str(len(archive)))
        self.assertEqual(self.active_app(), "Game")

        page = self.curl("-F", "archive=@game.zip", "-F", "mysubmit=replace", "-H", "Transfer-Encoding: chunked")
        self.assertEqual(messages(page),
                         [("info", "Application Received: Identical to previous version -- not replacing.")])
        self.eventually(lambda: "started" in self.output())

        self.install(title="Other")
        self.assertEqual(self.stored(), [channel_zip(title="Other")])
        for _ in range(2):
            self.assertEqual(messages(self.curl("-F", "mysubmit=Delete", "-F", "archive=")),
                             [("success", "Delete Succeeded.")])
        self.assertEqual((self.stored(), self.active_app()), ([], "Roku"))
        self.ecp("/launch/dev", 404)

    def test_a_failed_install_leaves_the_previous_package(self):
        self.listen()
        self.install()
        for archive, verdict in [
            (b"not a zip", "Unzip failed. Invalid or corrupt zip archive."),
            (channel_zip(files={"manifest": None}), "No manifest. Invalid package."),
            (channel_zip("sub Main()\n x = = 1\nend sub"), "Compilation Failed."),
            (channel_zip("sub Main(", title="Other"), "Compilation Failed."),
        ]:
            self.assertEqual(messages(self.submit("Replace", archive))[0], ("error", "Install Failure: " + verdict))
            self.assertEqual(self.stored(), [channel_zip()])
        self.ecp("/launch/dev")
        self.assertEqual(self.active_app(), "Game")

    def test_a_package_that_cannot_be_stored_does_not_run(self):
        self.write("data", "a file where the folder should be")
        self.listen()
        self.assertIn("could not be stored", messages(self.submit("Install", channel_zip()))[0][1])
        self.eventually(lambda: self.active_app() == "Roku")
        self.assertEqual(self.output(), "")

    def test_the_channel_and_the_password_are_kept(self):
        self.listen(password=None)
        password = re.search(r"Password +(\S+)", self.log())[1]
        self.assertEqual(self.installer("HEAD", "/", password=password).status, 200)
        self.assertEqual(stat.S_IMODE((self.folder / "data/services").stat().st_mode), 0o700)
        self.stop(self.process)

        self.listen()
        self.install(dev_autolaunch=0)
        self.assertEqual((self.active_app(), self.output()), ("Roku", ""))
        self.stop(self.process)

        self.listen(password=None)
        self.assertIn(password, self.log())
        self.ecp("/launch/dev")
        self.assertEqual(self.active_app(), "Game")
        self.stop(self.process)

        self.write("data/services/settings.json", "{")
        self.listen(password=None)
        self.assertIn("set aside", self.log())
        self.assertNotIn(password, self.log())

    def test_every_route_needs_the_password(self):
        self.listen()
        for method, path in [("GET", "/"), ("POST", "/plugin_install"), ("GET", "/pkgs/dev.png"), ("GET", "/x")]:
            self.assertEqual(self.request("installer", method, path).status, 401)
            self.assertEqual(self.installer(method, path, password="wrong").status, 401)
        stolen = {"Authorization": self.authorization("GET", "/")}
        self.assertEqual(self.request("installer", "GET", "/pkgs/dev.png", headers=stolen).status, 401)
        self.assertIn(b'type="file"', self.installer("GET", "/plugin_install?dcl_enabled=1&a=%22b%20c").body)
        self.assertEqual(self.installer("GET", "/x").status, 404)

    def test_the_challenge_comes_before_the_body(self):
        self.listen()
        stream = self.connect("installer")
        stream.send("POST /plugin_install HTTP/1.1\r\nHost: localhost\r\nContent-Length: 5000000\r\n\r\n")
        self.assertIn(" 401 ", stream.until("\r\n\r\n"))
        self.assertEqual(self.request("installer", "POST", "/plugin_install", bytes(20 << 20)).status, 401)

    def test_forms_as_clients_write_them(self):
        self.listen()
        self.assertIn("Install Success", self.submit("REPLACE", channel_zip(), end=b"", passwd=""))
        self.assertEqual(messages(self.submit("Rekey", path="/plugin_inspect"))[0][0], "error")
        self.assertEqual(messages(self.submit("Install"))[0][0], "error")
        bare = (b"preamble\r\n--a b\r\ncontent-type: text/plain\r\ncontent-disposition: form-data; name=mysubmit\r\n\r\n"
                b"Install\r\n--a b\r\nContent-Disposition: form-data; filename=a.zip; name=archive\r\n\r\n%s\r\n--a b--\r\n")
        page = self.installer("POST", "/plugin_install", bare % channel_zip(title="Bare"),
                              {"Content-Type": 'Multipart/Form-Data; boundary="a b"; charset=utf-8'}).body
        self.assertIn(b"Installed: Bare, from a.zip", page)
        self.assertIn("Delete Succeeded", self.curl("-d", "mysubmit=DeleteAll"))

    def test_screenshots(self):
        self.listen()
        self.assertEqual(messages(self.submit("Screenshot", path="/plugin_inspect")), [("error", "Screenshot not ok")])
        self.install()
        self.eventually(lambda: self.screenshot_row() == [(255, 0, 0)] * 8 + [(0, 0, 255)] * 56)
        self.assertEqual(self.installer("GET", "/pkgs/dev.jpg").body[:2], b"\xff\xd8")

    def test_names_stay_text(self):
        self.listen()
        title = "<script>alert('x\\')</script> & \"more\" é"
        page = self.submit("Install", channel_zip(title=title), name="<b>it's\\.zip")
        self.assertEqual((page.count("<script>"), page.count("<b>")), (1, 0))
        self.assertEqual(parameters(page)["packages"][0]["archiveFileName"], "<b>it's/.zip")
        self.assertEqual(self.active_app(), title)

    def test_a_hundred_installs_leave_memory_threads_and_files_flat(self):
        # A sanitizer would otherwise hold on to what is freed.
        self.environment["ASAN_OPTIONS"] = self.environment.get("ASAN_OPTIONS", "") + ":quarantine_size_mb=0"
        self.listen()
        process = Path(f"/proc/{self.process.pid}")

        def install(count):
            for number in range(count):
                self.write("game.zip", channel_zip(f"{GAME}' {number}", files={"filler": bytes(500_000)}))
                self.assertIn("Install Success", self.curl("-F", "mysubmit=Install", "-F", "archive=@game.zip"))

        def held():
            return len(os.listdir(process / "task")), len(os.listdir(process / "fd"))

        def megabytes():
            return int(re.search(r"VmRSS:\s+(\d+)", (process / "status").read_text())[1]) / 1024

        install(20)
        (threads, files), memory = held(), megabytes()
        install(100)
        self.eventually(lambda: held()[0] <= threads + 1 and held()[1] <= files + 3)
        self.assertLess(megabytes() - memory, 20)  # the packages alone come to 50

    def test_the_run_options_apply_to_a_sideloaded_channel(self):
        self.listen("--input", self.write("keys", "5 press Right\n"), "--arg", "level=2", "--frames", 30,
                    "--screenshot", "end.png")
        self.install()
        self.assertEqual(self.process.wait(PATIENCE), 0)
        self.assertIn('"level":"2"', self.output())
        self.assertEqual(first_png_row((self.folder / "end.png").read_bytes()).index((255, 0, 0)), 8)

    def test_a_port_in_use_is_named(self):
        with socket.create_server(("127.0.0.1", 0)) as taken:
            port = taken.getsockname()[1]
            for index in range(1, len(FREE_PORTS), 2):
                options = FREE_PORTS[:index] + [port] + FREE_PORTS[index + 1:]
                done = self.brightcade("run", "--headless", "--listen", *options, expect=2)
                self.assertIn(f"({options[index - 1]}) cannot listen on 127.0.0.1:{port}: the port is already in use",
                              done.stderr)
