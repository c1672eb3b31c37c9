"""A player's window: the keyboard, dropping a zip, the controls, and what goes wrong."""

import json
import shutil
import struct

from support.program import ROOT
from window.driver import ACCENT, ALARM, FIELD, GAME, HERO, WindowTest


class PlayingTest(WindowTest):
    def test_the_keyboard_plays_and_only_the_game_shows(self):
        self.play()
        self.see_at(HERO, (80, 300, 200, 420))
        self.see_at(FIELD, (0, 0, 1280, 720))
        self.key("Right")
        self.see_at(HERO, (280, 300, 400, 420))
        self.key("Return", "Escape", "space", "q")
        self.assertEqual(self.key_codes(10), [5, 105, 6, 106, 0, 100, 13, 113, ord("q"), ord("q") + 100])

        self.key("ctrl+t", "z")
        self.assertEqual(self.key_codes(11)[-1], ord("z"))
        self.quit()

    def test_a_resized_window_is_letterboxed(self):
        self.play()
        self.desktop.xdotool("windowsize", self.window, 640, 600)
        self.see_at(FIELD, (0, 120, 640, 480))
        self.key("ctrl+f", "alt+3")
        sharp = (80, 300, 200, 420)
        self.wait_for("sharp edges", lambda: self.desktop.picture().bounds(HERO) == sharp)
        self.see_at(FIELD, (0, 0, 1280, 720))

    def test_a_dropped_zip_plays_and_a_damaged_one_is_refused(self):
        archive = shutil.make_archive(self.folder / "my game", "zip", self.channel(GAME))
        self.open()
        self.drop(self.folder / archive)
        self.see(HERO)

        self.drop(self.write("damaged.zip", "not a zip"))
        self.wait_for("a complaint", lambda: "damaged.zip: " in self.errors())
        self.see(ALARM)
        self.key("Right")
        self.see_at(HERO, (280, 300, 400, 420))

    def test_losing_the_focus_releases_a_held_key(self):
        self.play()
        self.desktop.xdotool("keydown", "Left")
        self.addCleanup(self.desktop.xdotool, "keyup", "Left")
        self.assertEqual(self.key_codes(1), [4])
        self.other_program().take_focus()
        self.assertEqual(self.key_codes(2), [4, 104])

    def test_a_run_with_pauses_and_speed_changes_replays_headless(self):
        self.play("--record", "run.brec")
        self.key("Right", "F8", "F8")
        self.key_codes(2)
        frame = self.pause()
        self.key("F6", "Up")
        self.see_title(f"paused at frame {frame + 1} ")
        self.key("F5", "F7", "F7", "F7", "ctrl+k")
        self.desktop.xdotool("keydown", "Down", "key", "Right", "keyup", "Down")
        self.assertEqual(self.key_codes(8), [5, 105, 2, 102, 3, 5, 105, 103])
        self.quit()

        self.brightcade("test", "run.brec")
        replay = self.brightcade("run", "--headless", "--replay", "run.brec")
        self.assertEqual(replay.stdout, self.output())

    def test_captures(self):
        self.play()
        self.key("ctrl+g", "Right")
        self.key_codes(2)
        self.key("ctrl+g", "F12")
        self.assertEqual(struct.unpack(">II", self.captured("test-*.png").read_bytes()[16:24]), (640, 360))
        self.assertEqual(self.captured("test-*.gif").read_bytes()[:6], b"GIF89a")

        self.key("ctrl+shift+s")
        self.see_output("ready", 2)
        self.key("Up")
        self.key_codes(4)
        self.key("ctrl+s")
        recording = self.captured("test-*.brec")
        self.brightcade("test", recording)
        replay = self.brightcade("run", "--headless", "--replay", recording)
        self.assertEqual(replay.stdout, "ready" + self.output().split("ready")[2])

    def test_changed_files_reload_and_can_keep_the_place(self):
        self.play()
        self.key("Right")
        self.see_at(HERO, (280, 300, 400, 420))
        self.channel(GAME.replace("11EE22", "22AAEE"))
        self.see_at(0x22AAEE, (80, 300, 200, 420))

        self.key("ctrl+shift+r", "Right")
        self.see_at(0x22AAEE, (280, 300, 400, 420))
        self.channel(GAME + "not BrightScript (")
        self.wait_for("a complaint", lambda: "Not reloaded" in self.errors())
        self.channel(GAME)
        self.see_at(HERO, (280, 300, 400, 420))

    def test_the_splash_shows_until_the_game_draws(self):
        icon = (ROOT / "assets/files/icon.png").read_bytes()
        manifest = "title=Test\nsplash_screen_hd=pkg:/splash.png\nsplash_color=#336699\nsplash_min_time=1\n"
        source = GAME.replace('print "ready"', "Wait(0, port)")
        self.open(self.channel(source, manifest=manifest, files={"splash.png": icon}))
        self.see_at(0x336699, (0, 0, 1280, 720))
        self.assertNotEqual(self.desktop.picture().at(640, 360), 0x336699)
        self.key("Up")
        self.see(HERO)

    def test_home_leaves_an_endless_loop(self):
        self.open(self.channel('sub Main()\nprint "spinning"\nwhile true : end while\nend sub'))
        self.see_output("spinning")
        self.see_title("^Test")
        self.go_home()
        self.quit()

    def test_a_failure_shows_in_the_window(self):
        self.open(self.channel('sub Main()\nprint "started"\nx = invalid\nx.Fly()\nend sub'))
        self.see_title("stopped")
        self.see(ALARM)
        on_home = self.see(ACCENT)
        self.key("Right")
        self.wait_for("Restart chosen", lambda: self.see(ACCENT) != on_home)
        self.key("Return")
        self.see_output("started", 2)
        # The title may still be the first failure's. Only the second puts the choice back on Home.
        self.wait_for("the second failure", lambda: self.see(ACCENT) == on_home)
        self.see_title("stopped")
        self.key("Escape")
        self.see_title("^Brightcade$")

    def test_what_is_not_emulated_is_no_blank_screen(self):
        self.open(self.channel('sub Main()\nCreateObject("roVideoPlayer")\nend sub'))
        self.see_title("stopped")
        self.see(ACCENT)
        self.assertIn("roVideoPlayer", self.errors())

    def test_damaged_settings_are_set_aside_and_newer_ones_left_alone(self):
        self.write("data/settings.json", '{"version": 1, "volume": "loud"}')
        self.play()
        self.quit()
        self.assertIn("settings.json: is damaged", self.errors())
        self.assertTrue(any("loud" in path.read_text() for path in self.data.glob("settings*")))
        self.assertEqual(self.settings()["version"], 1)

        self.write("data/settings.json", json.dumps({"version": 99}))
        self.play()
        self.key("ctrl+m")
        self.quit()
        self.assertIn("newer Brightcade", self.errors())
        self.assertEqual(self.settings(), {"version": 99})

    def test_sound_reaches_the_sound_device_unless_muted(self):
        source = GAME.replace('print "ready"', 'beep = CreateObject("roAudioResource", "select")')
        source = source.replace("code = event.GetInt()", "code = event.GetInt() : beep.Trigger(50)")
        heard = self.folder / "heard.raw"
        self.play(source=source, SDL_AUDIODRIVER="disk", SDL_DISKAUDIOFILE=str(heard))
        self.wait_for("a sound", lambda: self.key("Up") or heard.read_bytes().strip(b"\0"))
        self.key("ctrl+m")
        self.quit()

        self.play(source=source, SDL_AUDIODRIVER="disk", SDL_DISKAUDIOFILE=str(heard))
        self.key(*["Up"] * 10)
        self.key_codes(20)
        self.quit()
        self.assertEqual(heard.read_bytes().strip(b"\0"), b"")

    def test_a_game_plays_without_a_sound_device(self):
        source = GAME.replace('print "ready"', 'CreateObject("roAudioResource", "select").Trigger(50)')
        self.play(source=source, SDL_AUDIODRIVER="absent")
        self.quit()

    def test_without_a_display_it_points_to_headless(self):
        self.assertIn("--headless", self.brightcade(self.channel(GAME), expect=2).stderr)
