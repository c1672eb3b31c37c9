"""The home screen and the gamepad."""

import shutil

from window.driver import ACCENT, GAME, HERO, GamepadTest, WindowTest, middle

SAVER = GAME.replace(
    'print "ready"',
    """saved = CreateObject("roRegistrySection", "saved")
    print "found ["; saved.Read("mark"); "]"
    saved.Write("mark", "here")
    saved.Flush()""",
)


class HomeTest(WindowTest):
    def test_samples_launch_by_key_and_by_click(self):
        self.open()
        first = self.see(ACCENT, (0, 120, 1280, 640))
        self.key("Right", "Return")
        self.see_title("^Lantern Leap")
        self.go_home()
        self.see(ACCENT, (0, 120, 1280, 640))
        self.click(middle(first))
        self.see_title("^Comet Patrol")

    def test_browse_install_clear_and_remove(self):
        shutil.make_archive(self.folder / "games" / "saver", "zip", self.channel(SAVER))
        self.open()
        self.key(*["Right"] * 4, "Return", "g", "Return", "s", "Return")
        self.see_output("found []")
        self.go_home()

        self.key("Tab", "Return")  # Install a copy
        self.wait_for("the installed zip", lambda: list(self.data.rglob("*.zip")))
        shutil.rmtree(self.folder / "games")
        self.key("Return")
        self.see_output("found [here]")
        self.go_home()

        self.key("Tab", "Down", "Return", "Down", "Return", "Return")  # Clear saved data, and play
        self.see_output("found []", 2)
        self.go_home()

        self.key("Tab", "Return", "Down", "Return")  # Remove
        self.wait_for("the zip go", lambda: not list(self.data.rglob("*.zip")))


class PluggedInTest(GamepadTest):
    def test_a_gamepad_that_is_plugged_in_later_plays(self):
        self.play(**self.gamepad_variables)
        self.gamepad("plug")
        self.tap("dpright", "a", "b", "start")
        self.see_at(HERO, (280, 300, 400, 420))
        self.assertEqual(self.key_codes(8), [5, 105, 6, 106, 0, 100, 13, 113])

        self.gamepad("axis leftx 6000", "axis lefty -30000", "axis lefty 0", "axis leftx -30000", "unplug")
        self.assertEqual(self.key_codes(12)[8:], [2, 102, 4, 104])

    def test_the_home_screen_needs_only_a_gamepad(self):
        self.open(**self.gamepad_variables)
        self.gamepad("plug")
        self.tap("dpright", "a")
        self.see_title("^Lantern Leap")
        self.tap("back")
        self.see_title("^Brightcade$")
