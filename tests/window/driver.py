"""Opens the real window for a test, and waits for what a person would see in it."""

import json
import re
import subprocess
import time

from support.program import BRIGHTCADE, ProgramTest
from window.desktop import Desktop
from window.other_program import OtherProgram

PATIENCE = 90  # seconds: only a failing test waits this long

FIELD, HERO, ROCK = 0x204060, 0x11EE22, 0xEE11CC
ACCENT, ALARM, SHAPE, QUIET = 0xFFC24D, 0xFF6675, 0x5FE3A1, 0x9C9ABD
CONTROL = 0x2A2946
LINK, SECOND = 0x6CD3FF, 0xD79BFF

# In the default layout of a 1280 x 720 window.
STAGE = (0, 24, 780, 470)
SIDE_PANE = (790, 60, 1280, 720)

# Each press of Right moves the hero 100 pixels, and the third takes it 20 pixels into the rock.
GAME = """sub Main()
    screen = CreateObject("roScreen", true, 640, 360)
    port = CreateObject("roMessagePort")
    screen.SetMessagePort(port)
    compositor = CreateObject("roCompositor")
    compositor.SetDrawTo(screen, &h204060FF)
    hero = Block(compositor, 40, &h11EE22FF)
    rock = Block(compositor, 380, &hEE11CCFF)
    print "ready"
    while true
        event = port.GetMessage()
        if event <> invalid
            code = event.GetInt()
            print "key"; code; " x"; hero.GetX()
            if code = 5 then hero.MoveOffset(100, 0)
        end if
        hero.CheckCollision()
        compositor.DrawAll()
        screen.SwapBuffers()
    end while
end sub

function Block(compositor, x, color)
    bitmap = CreateObject("roBitmap", { width: 60, height: 60 })
    bitmap.Clear(color)
    return compositor.NewSprite(x, 150, CreateObject("roRegion", bitmap, 0, 0, 60, 60))
end function
"""


def middle(bounds):
    return (bounds[0] + bounds[2]) // 2, (bounds[1] + bounds[3]) // 2


class WindowTest(ProgramTest):
    screen = (1280, 720)

    @classmethod
    def setUpClass(cls):
        cls.desktop = Desktop(*cls.screen)
        cls.addClassCleanup(cls.desktop.close)

    def setUp(self):
        super().setUp()
        self.data = self.folder / "data"
        self.process = None
        self.addCleanup(self.kill)

    # The program.

    def start(self, *arguments, **variables):
        self.desktop.xdotool("mousemove", 1279, 719)
        plain = {"SDL_RENDER_DRIVER": "software", "SDL_FRAMEBUFFER_ACCELERATION": "0"}
        environment = {**self.environment, "DISPLAY": self.desktop.name, **plain, **variables}
        with open(self.folder / "stdout", "w") as output, open(self.folder / "stderr", "w") as errors:
            self.process = subprocess.Popen(
                [BRIGHTCADE, *map(str, arguments), "--offline", "--data-dir", self.data],
                cwd=self.folder,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=errors,
            )

    def open(self, *arguments, **variables):
        self.start(*arguments, **variables)
        search = ("search", "--onlyvisible", "--name", "Brightcade")
        self.window = int(self.wait_for("the window", lambda: self.desktop.xdotool(*search)))
        self.focus()
        self.wait_for("a first picture", lambda: any(self.desktop.picture().pixels))

    def play(self, *options, source=GAME, **variables):
        self.game = self.channel(source)
        self.open(self.game, *options, **variables)
        self.see(HERO)

    def quit(self, expect=0):
        self.key("ctrl+q")
        self.assertEqual(self.process.wait(PATIENCE), expect, self.errors())

    def kill(self):
        if self.process:
            self.process.kill()
            self.process.wait()

    def output(self):
        return (self.folder / "stdout").read_text()

    def errors(self):
        return (self.folder / "stderr").read_text()

    def settings(self):
        path = self.data / "settings.json"
        return json.loads(path.read_text()) if path.exists() else {}

    def captured(self, pattern):
        return self.wait_for(pattern, lambda: sorted(self.data.glob("captures/" + pattern)))[-1]

    # Acting.

    def focus(self):
        self.desktop.xdotool("windowfocus", "--sync", self.window)

    def key(self, *names):
        self.desktop.xdotool("key", *names)

    def type(self, text):
        self.desktop.xdotool("type", text)

    def click(self, place, button=1):
        self.desktop.xdotool("mousemove", *place, "click", button)

    def other_program(self):
        other = OtherProgram(self.desktop.name)
        self.addCleanup(other.close)
        return other

    def drop(self, path):
        other = self.other_program()
        other.start_drop(self.window)
        self.wait_for("a request for the dropped file", lambda: other.hand_over(path))

    # Waiting. Each returns what it waited for.

    def wait_for(self, what, look):
        deadline = time.monotonic() + PATIENCE
        while not (found := look()):
            if time.monotonic() > deadline or self.process.poll() is not None:
                self.fail(f"never saw {what}\nstdout: {self.output()}\nstderr: {self.errors()}")
            time.sleep(0.03)
        return found

    def see(self, color, within=None):
        """The bounds of a colour, once they are the same in two pictures."""

        def steady_bounds():
            first = self.desktop.picture().bounds(color, within)
            return first if first == self.desktop.picture().bounds(color, within) else None

        return self.wait_for(f"the colour {color:06X}", steady_bounds)

    def see_at(self, color, bounds):
        """Allows for the edges that smooth scaling blurs."""

        def is_there():
            found = self.desktop.picture().bounds(color)
            return found and all(abs(mine - wanted) <= 2 for mine, wanted in zip(found, bounds))

        self.wait_for(f"{color:06X} at {bounds}", is_there)

    def see_no(self, color, within=None):
        self.wait_for(f"{color:06X} go", lambda: not self.desktop.picture().bounds(color, within))

    def see_title(self, pattern):
        def look():
            return re.search(pattern, self.desktop.xdotool("getwindowname", self.window))

        return self.wait_for(f"the title {pattern}", look)

    def see_output(self, text, times=1):
        self.wait_for(f"the output {text!r}", lambda: self.output().count(text) >= times)

    def key_codes(self, count):
        """The first so many key codes that GAME got."""
        self.see_output(" x ", count)
        return [int(code) for code in re.findall(r"key +(\d+)", self.output())][:count]

    def open_workbench(self, shortcut="F1"):
        """Returns where the hero is."""
        self.key(shortcut)
        self.see_no(FIELD, (1230, 30, 1280, 58))
        return self.see(HERO, STAGE)

    def see_marked(self, thing, color=ACCENT):
        """Waits for the selection's frame around a thing's bounds. A tag may stand above or below."""

        def is_marked():
            mark = self.desktop.picture().bounds(color, (0, thing[1] + 8, STAGE[2], thing[3] - 8))
            return mark and all(abs(mark[edge] - thing[edge]) < 10 for edge in (0, 2))

        self.wait_for(f"a mark around {thing}", is_marked)

    def go_home(self):
        # A game prints and draws before its title shows, and until then the old title is Home's.
        self.see_title(" - Brightcade$")
        self.key("Home")
        self.see_title("^Brightcade$")

    def pause(self):
        """Returns the frame."""
        self.key("F5")
        return int(self.see_title(r"paused at frame (\d+)")[1])


class GamepadTest(WindowTest):
    """Pass `gamepad_variables` when opening the window, and then plug the gamepad in."""

    def setUp(self):
        super().setUp()
        self.script = self.write("gamepad", "")
        self.gamepad_variables = {
            "GAMEPAD_SCRIPT": str(self.script),
            "LD_PRELOAD": str(BRIGHTCADE.parent / "tests/window/libvirtual_gamepad.so"),
            "ASAN_OPTIONS": self.environment.get("ASAN_OPTIONS", "") + ":verify_asan_link_order=0",
            "SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS": "1",
        }

    def gamepad(self, *commands):
        with self.script.open("a") as script:
            script.write("".join(command + "\n" for command in commands))

    def tap(self, *buttons):
        self.gamepad(*(f"button {button} {state}" for button in buttons for state in (1, 0)))
