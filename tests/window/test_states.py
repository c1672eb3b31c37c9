"""Save states in the window: slots, undoing a load, continuing, rewinding, and opening files."""

from window.driver import FIELD, GAME, HERO, SHAPE, GamepadTest, WindowTest


def step(count):
    """Where the hero is after so many presses of Right."""
    return 80 + 200 * count, 300, 200 + 200 * count, 420


class KeyboardTest(WindowTest):
    def saved(self, name):
        return self.wait_for(name, lambda: list(self.data.glob(f"states/*/{name}.png")))[0].with_suffix(".brec")

    def test_a_quick_load_can_be_undone_and_a_held_key_rewinds(self):
        self.play()
        self.key("Right")
        self.key_codes(2)
        self.key("shift+F5", "Right")
        self.see_at(HERO, step(2))
        self.key("shift+F9")
        self.see_at(HERO, step(1))
        self.key("ctrl+shift+F9")
        self.see_at(HERO, step(2))
        self.see_title("paused")

        self.desktop.xdotool("key", "F5", "keydown", "F3")
        self.see_at(HERO, step(0))
        self.desktop.xdotool("keyup", "F3")
        self.see_title("^Test - ")
        self.key("Right")
        self.see_at(HERO, step(1))
        self.assertEqual(self.output().count("ready"), 1)

    def test_a_game_that_was_left_continues_or_starts_again(self):
        self.play()
        self.key("Right")
        self.key_codes(2)
        self.quit()

        self.open()
        self.see(SHAPE)
        self.key("Return")
        self.see_at(HERO, step(1))
        self.key("Right")
        self.key_codes(2)
        self.go_home()
        self.key("space")
        self.see_at(HERO, step(0))
        self.go_home()
        self.key("Return")
        self.see_at(HERO, step(2))

    def test_files_open_by_drop_and_browser_and_bad_ones_are_left_alone(self):
        self.write("keys", "5 press Right\n20 press Right\n")
        self.brightcade("--headless", self.channel(GAME), "--input", "keys", "--frames", 9000, "--record", "run.brec")
        self.play()
        self.key("Right")
        self.key_codes(2)
        self.key("shift+F5")
        quick = self.saved("quick")
        self.key("ctrl+o", "r", "Return")
        self.see_title("replaying")
        self.see_at(HERO, step(2))
        self.drop(quick)
        self.see_at(HERO, step(1))

        damaged = quick.read_bytes()[:-9]
        quick.write_bytes(damaged)
        self.key("shift+F9")
        self.wait_for("a complaint", lambda: "quick.brec: " in self.errors())
        other = self.channel(GAME + "' other", name="other", manifest="title=Other\n")
        self.assertEqual(quick.read_bytes(), damaged)
        self.brightcade("--headless", other, "--frames", 5, "--save-state", quick)
        self.key("shift+F9")
        self.wait_for("a complaint", lambda: "from another game" in self.errors())
        self.key("Right")
        self.see_at(HERO, step(2))


class SofaTest(GamepadTest):
    def open_menu(self):
        self.gamepad("button back 1", "button start 1", "button start 0", "button back 0")
        self.see_title("paused")

    def test_a_gamepad_alone_pauses_saves_loads_rewinds_sets_the_volume_and_goes_home(self):
        self.play(**self.gamepad_variables)
        self.gamepad("plug")
        self.tap("dpright")
        self.key_codes(2)
        self.open_menu()
        self.tap("dpdown", "a", "dpright", "a", "dpright")  # Save, in slot 1
        self.see_at(HERO, step(2))
        self.wait_for("the slot", lambda: list(self.data.glob("states/*/1.brec")))

        self.open_menu()
        self.tap("dpdown", "dpdown", "a")
        self.see_no(FIELD, (0, 0, 100, 100))
        self.assertLess(self.see(HERO)[3], 360)  # the slot's picture
        self.tap("a")
        self.see_at(HERO, step(1))

        self.gamepad("button back 1", "button leftshoulder 1")
        self.see_at(HERO, step(0))
        self.gamepad("button leftshoulder 0", "button back 0")
        self.see_title("^Test - ")

        self.tap("guide", *["dpdown"] * 9, "dpup", "dpup", "dpup", "dpleft", "dpleft", *["dpdown"] * 3, "a")
        self.see_title("^Brightcade$")
        self.assertAlmostEqual(self.settings()["volume"], 0.8)
        self.assertEqual(self.key_codes(4), [5, 105, 5, 105])
