"""Runs the program with --listen on free loopback ports, and talks to it as the tools do."""

import hashlib
import http.client
import io
import re
import socket
import struct
import subprocess
import time
import zipfile
import zlib
from xml.etree import ElementTree

from support.program import BRIGHTCADE, ProgramTest

PASSWORD = "correct horse"
PATIENCE = 60
PROMPT = "Brightscript Debugger> "
FREE_PORTS = ["--http-port", 0, "--ecp-port", 0, "--console-port", 0, "--debug-port", 0]

# A square that the arrow keys move. It prints its arguments, its position and its input.
GAME = """
sub Main(args)
    port = CreateObject("roMessagePort")
    screen = CreateObject("roScreen", true, 64, 48)
    screen.SetMessagePort(port)
    input = CreateObject("roInput")
    input.SetMessagePort(port)
    x = 0
    print "started "; FormatJson(args)
    while true
        event = port.GetMessage()
        if type(event) = "roUniversalControlEvent"
            if event.GetInt() = 5 then x += 8
            print "key"; event.GetInt(); " x"; x
        else if type(event) = "roInputEvent"
            print "input "; FormatJson(event.GetInfo())
        end if
        screen.Clear(&h0000FFFF)
        screen.DrawRect(x, 0, 8, 8, &hFF0000FF)
        screen.SwapBuffers()
    end while
end sub
"""


def channel_zip(source=GAME, title="Game", files=None):
    contents = {"manifest": f"title={title}\nmajor_version=1\nminor_version=2\nbuild_version=3\n",
                "source/main.brs": source, **(files or {})}
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as writer:
        for name, content in contents.items():
            if content is not None:
                writer.writestr(zipfile.ZipInfo(name), content)
    return archive.getvalue()


def first_png_row(png):
    """The colours of the top row of an RGBA PNG."""
    width, = struct.unpack(">I", png[16:20])
    data, offset = b"", 8
    while offset < len(png):
        size, name = struct.unpack(">I4s", png[offset:offset + 8])
        data += png[offset + 8:offset + 8 + size] if name == b"IDAT" else b""
        offset += size + 12
    method, *row = zlib.decompress(data)[:1 + 4 * width]
    for index in range(4, len(row)):
        left = row[index - 4]
        row[index] = (row[index] + [0, left, 0, left // 2, left][method]) % 256
    return [tuple(row[index:index + 3]) for index in range(0, len(row), 4)]


class Stream:
    """A TCP client that keeps what it has received and not yet looked at."""

    def __init__(self, port):
        self.socket = socket.create_connection(("127.0.0.1", port), timeout=PATIENCE)
        self.unread = b""

    def send(self, data):
        self.socket.sendall(data.encode() if isinstance(data, str) else data)

    def receive_more(self):
        try:
            data = self.socket.recv(1 << 16)
        except ConnectionResetError:
            data = b""
        except TimeoutError:
            raise AssertionError(f"nothing came after {self.unread[-2000:]!r}") from None
        self.unread += data
        return bool(data)

    def take(self, size):
        while len(self.unread) < size:
            assert self.receive_more(), f"closed after {self.unread!r}"
        taken, self.unread = self.unread[:size], self.unread[size:]
        return taken

    def until(self, text):
        while text.encode() not in self.unread:
            assert self.receive_more(), f"closed before {text!r}, after {self.unread!r}"
        return self.take(self.unread.index(text.encode()) + len(text.encode())).decode()

    def until_closed(self):
        while self.receive_more():
            pass
        return self.take(len(self.unread)).decode()


class ListeningTest(ProgramTest):
    def listen(self, *arguments, password=PASSWORD):
        """Starts the program, and sets `self.ports`."""
        options = [*FREE_PORTS, "--data-dir", self.folder / "data", "--offline", *arguments]
        options += ["--password", password] if password else []
        with open(self.folder / "stdout", "wb") as output, open(self.folder / "stderr", "wb") as log:
            self.process = subprocess.Popen(
                [BRIGHTCADE, "run", "--headless", "--listen", *map(str, options)],
                cwd=self.folder, env=self.environment, stdin=subprocess.DEVNULL, stdout=output, stderr=log)
        self.addCleanup(self.stop, self.process)
        self.eventually(lambda: "Password" in self.log() or self.process.poll() is not None)
        self.ports = {name.lower(): int(port)
                      for name, port in re.findall(r"(\w+) +\S*127\.0\.0\.1:(\d+)", self.log())}
        self.assertEqual(set(self.ports), {"installer", "ecp", "console", "debugger"}, self.log())

    def stop(self, process):
        """Ends the program as a user does, and checks that it neither crashed nor hung."""
        process.terminate()
        try:
            self.assertIn(process.wait(PATIENCE), (0, 1), self.log())
        finally:
            process.kill()
            process.wait()
        self.assertNotIn("Sanitizer", self.log())

    def log(self):
        return (self.folder / "stderr").read_text(errors="replace")

    def output(self):
        return (self.folder / "stdout").read_text(errors="replace")

    def eventually(self, condition):
        deadline = time.monotonic() + PATIENCE
        while not (result := condition()):
            self.assertLess(time.monotonic(), deadline, self.output()[-2000:] + self.log())
            time.sleep(0.01)
        return result

    def connect(self, service):
        stream = Stream(self.ports.get(service, service))
        self.addCleanup(stream.socket.close)
        return stream

    def request(self, service, method, path, body=None, headers=None):
        connection = http.client.HTTPConnection("127.0.0.1", self.ports[service], timeout=PATIENCE)
        try:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            response.body = response.read()
            return response
        finally:
            connection.close()

    def ecp(self, path, status=200):
        response = self.request("ecp", "GET" if path.startswith("/query") else "POST", path)
        self.assertEqual(response.status, status, response.body)
        is_xml = "xml" in response.getheader("Content-Type", "")
        return ElementTree.fromstring(response.body) if is_xml else response

    def active_app(self):
        return self.ecp("/query/active-app").find("app").text

    def authorization(self, method, path, password=PASSWORD):
        def md5(*parts):
            return hashlib.md5(":".join(parts).encode()).hexdigest()

        challenge = self.request("installer", "HEAD", "/").getheader("WWW-Authenticate")
        nonce = re.fullmatch(r'Digest qop="auth", realm="rokudev", nonce="(\d+)"', challenge)[1]
        response = md5(md5("rokudev", "rokudev", password), nonce, "00000001", "a,b", "auth", md5(method, path))
        return (f'Digest response="{response}",qop=auth, nc="00000001", cnonce="a,b", uri="{path}", '
                f'username="rokudev", realm="rokudev", nonce="{nonce}"')

    def installer(self, method, path, body=None, headers=None, password=PASSWORD):
        headers = {"Authorization": self.authorization(method, path, password), **(headers or {})}
        return self.request("installer", method, path, body, headers)

    def submit(self, action, archive=None, path="/plugin_install", name="game.zip", end=b"\r\n", **fields):
        """Posts the installer's form, and returns the page."""
        parts = [(f'name="archive"; filename="{name}"', archive)] if archive is not None else []
        parts += [(f'name="{key}"', str(value).encode()) for key, value in {"mysubmit": action, **fields}.items()]
        body = b"".join(b"--edge\r\nContent-Disposition: form-data; %s\r\n\r\n%s\r\n" % (head.encode(), content)
                        for head, content in parts) + b"--edge--" + end
        response = self.installer("POST", path, body, {"Content-Type": "multipart/form-data; boundary=edge"})
        self.assertEqual(response.status, 200, response.body)
        return response.body.decode()

    def install(self, source=GAME, title="Game", files=None, **fields):
        page = self.submit("Install", channel_zip(source, title, files), **fields)
        self.assertRegex(page, "Install Success|Identical")

    def screenshot_row(self):
        self.assertIn("Screenshot ok", self.submit("Screenshot", path="/plugin_inspect"))
        return first_png_row(self.installer("GET", "/pkgs/dev.png?time=1").body)
