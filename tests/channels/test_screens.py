"""What is shown, which screen gets the keys, and the reports on sprites."""

import json
import unittest
from pathlib import Path

from support.program import ProgramTest

FONTS = Path("/usr/share/fonts/truetype/dejavu")

HELPERS = """
function Show(color, double = true, width = 4)
    screen = CreateObject("roScreen", double, width, 4)
    screen.SetMessagePort(CreateObject("roMessagePort"))
    screen.Clear(color)
    screen.SwapBuffers()
    return screen
end function
"""


class Screens(ProgramTest):
    def picture(self, body):
        self.run_source(f"sub Main()\n{body}\nend sub\n{HELPERS}", "--screenshot", "shot.png")
        return (self.folder / "shot.png").read_bytes()

    def assert_shows_red(self, body):
        self.assertEqual(self.picture(body), self.picture("Show(&hFF0000FF)"))

    def test_pictures_of_other_colors_differ(self):
        self.assertNotEqual(self.picture("Show(&h00FF00FF)"), self.picture("Show(&hFF0000FF)"))

    def test_alpha_is_not_shown(self):
        self.assert_shows_red("Show(&hFF000000)")

    def test_the_newest_screen_is_shown(self):
        self.assert_shows_red("old = Show(-1, true, 9) : new = Show(&hFF0000FF) : old.SwapBuffers()")

    def test_dropping_a_screen_uncovers_the_one_below(self):
        self.assert_shows_red("old = Show(&hFF0000FF) : Show(-1, true, 9) : Sleep(20)")

    def test_a_region_keeps_its_screen(self):
        self.assert_shows_red(
            'old = Show(-1) : part = CreateObject("roRegion", Show(&hFF0000FF), 0, 0, 1, 1) : Sleep(20)'
        )

    def test_drawing_shows_only_when_it_is_presented(self):
        self.assert_shows_red("screen = Show(&hFF0000FF, false) : screen.Clear(-1) : Sleep(20)")
        self.assert_shows_red("screen = Show(&hFF0000FF) : screen.Clear(-1) : screen.Finish()")
        self.assert_shows_red("screen = Show(-1, false) : screen.Clear(&hFF0000FF) : screen.Finish()")

    def test_the_newest_screen_gets_the_keys(self):
        source = """
        sub Main()
            old = Show(0)
            new = Show(0)
            print Wait(0, new.GetPort()).GetInt(); " "; old.GetPort().GetMessage()
            new = invalid
            print Wait(0, old.GetPort()).GetInt()
        end sub
        """
        done = self.run_source(source + HELPERS, "--input", self.write("keys", "10 press Up\n"))
        self.assertEqual(done.stdout.split(), ["2", "invalid", "102"])

    def test_the_arrows_are_brightsign_buttons(self):
        source = """
        sub Main()
            port = CreateObject("roMessagePort")
            gpio = CreateObject("roGpioControlPort")
            gpio.SetPort(port)
            for count = 1 to 4
                button = Wait(0, port)
                print type(button); button.GetInt(); " "; gpio.IsInputActive(2)
            end for
        end sub
        """
        keys = self.write("keys", "1 press Select\n10 press Up\n20 press Down\n30 press Right\n40 press Left\n")
        self.assertEqual(
            self.run_source(source, "--input", keys).stdout.splitlines(),
            ["roGpioButton 1 false", "roGpioButton 2 true", "roGpioButton 3 false", "roGpioButton 4 false"],
        )

    @unittest.skipUnless(FONTS.is_dir(), "needs the DejaVu fonts where Debian puts them")
    def test_a_registered_font_goes_by_the_name_in_its_file(self):
        source = """
        sub Main()
            fonts = CreateObject("roFontRegistry")
            print fonts.Register("pkg:/manifest"); " "; fonts.Register("pkg:/a.ttf"); " "; fonts.Register("pkg:/b.ttf")
            family = fonts.GetFamilies().Join("|")
            print family
            for each style in [[false, false], [true, false], [false, true]]
                print fonts.GetFont(family, 40, style[0], style[1]).GetOneLineWidth("0", 99);
            end for
        end sub
        """
        files = {
            "a.ttf": (FONTS / "DejaVuSansCondensed.ttf").read_bytes(),
            "b.ttf": (FONTS / "DejaVuSansCondensed-Bold.ttf").read_bytes(),
        }
        done = self.brightcade("run", "--headless", self.channel(source, files=files))
        self.assertEqual(done.stdout.splitlines(), ["false true true", "DejaVu Sans Condensed", " 23 25 23"])
        self.assertIn("pkg:/manifest: it is not a TrueType or OpenType font", done.stderr)


class SpriteReports(ProgramTest):
    SOURCE = """sub Main()
        Play()
    end sub
    sub Play()
        dropped = CreateObject("roCompositor")
        square = CreateObject("roRegion", CreateObject("roBitmap", {width: 8, height: 6}), 0, 0, 8, 6)
        dropped.NewSprite(0, 0, square)
        dropped = invalid
        compositor = CreateObject("roCompositor")
        ball = compositor.NewSprite(20, 4, square.Copy(), 7)
        wall = compositor.NewSprite(0, 0, square)
        wall.SetCollidableFlags(0)
        wall.SetData({kind: "wall"})
        ball.GetRegion().SetCollisionType(2)
        ball.GetRegion().SetCollisionCircle(0, 0, 5)
        ball.CheckCollision()
        Sleep(50)
        ball.MoveTo(10, 4)
        ball.CheckMultipleCollisions()
    end sub
    """

    def test_the_dump_has_the_sprites_that_the_game_ended_with(self):
        self.run_source(self.SOURCE, "--dump-sprites", "dump.json")
        wall, ball = json.loads((self.folder / "dump.json").read_text())["sprites"]
        expected = dict(id=2, x=10, y=4, z=7, width=8, height=6, drawable=True, memberFlags=1, collidableFlags=1)
        expected.update(shape="circle", collidesWith=[3], createdAt="pkg:/source/main.brs:10")
        self.assertEqual({name: ball[name] for name in expected}, expected)
        self.assertEqual((wall["shape"], wall["collidesWith"], wall["data"]), ("region", [], '{kind: "wall"}'))

    def test_the_trace_has_every_check(self):
        self.run_source(self.SOURCE, "--trace-collisions", "trace")
        self.assertEqual(
            [json.loads(line) for line in (self.folder / "trace").read_text().splitlines()],
            [
                {"frame": 0, "sprite": 2, "hits": [], "at": "pkg:/source/main.brs:16"},
                {"frame": 3, "sprite": 2, "hits": [3], "at": "pkg:/source/main.brs:19"},
            ],
        )
