"""`brightcade explore`. With one job and a number of frames, each search is the same every time."""

import re
import signal
import subprocess
from pathlib import Path

from support.pictures import read_png
from support.program import BRIGHTCADE, ProgramTest

GAMES = Path(__file__).resolve().parent

GAME = """sub Main()
    screen = CreateObject("roScreen", true, 64, 36)
    port = CreateObject("roMessagePort")
    screen.SetMessagePort(port)
    game = { lives: 3 }
    while true
        screen.Clear(game.lives << 30 or &hFF)
        screen.SwapBuffers()
        key = Wait(0, port).GetInt()
        if key = 0 then return
        if key = 3 then game.lives--
        ON_KEY
    end while
end sub
"""


class ExploreTest(ProgramTest):
    def game(self, statements=""):
        return self.channel(GAME.replace("ON_KEY", statements))

    def explore(self, game, frames, *options, expect=1):
        return self.brightcade("explore", game, "--jobs", 1, "--frames", frames, "--out", "out", *options, expect=expect)

    def recordings(self):
        return sorted((self.folder / "out").glob("*.brec"))


class Locks(ExploreTest):
    def opens(self, name, frames, message, keys):
        report = self.explore(GAMES / name, frames).stdout
        self.assertIn(message, report)
        self.assertIn(f"after 12 keys: {', '.join(keys.split())}\n", report)
        [recording] = self.recordings()
        self.assertIn(message, self.brightcade(recording, "--headless", expect=1).stderr)
        return report

    def test_progress_that_only_the_picture_shows(self):
        keys = "Up Up Down Down Left Right Left Right Select Info Fwd Play"
        self.opens("picture_lock", 60_000, "Divide by Zero", keys)
        self.assertIn((0x40, 0xFF, 0x80), read_png(self.folder / "out/screens-seed-0.png").pixels)

    def test_progress_in_a_picture_that_every_arrow_changes(self):
        self.opens("cockpit", 80_000, "Divide by Zero", "Right Down Select Left Up Up Info Right Rev Down Left Select")

    def test_progress_that_only_the_code_shows(self):
        keys = "Right Select Left Left Rev Up Down InstantReplay Right Up Info Select"
        report = self.opens("code_lock", 60_000, "STOP", keys)
        self.assertIn("Functions never reached: 1\n  pkg:/source/main.brs: Unused\n", report)

    def test_a_failure_at_an_edge_that_nothing_new_leads_to(self):
        source = """sub Main()
            port = CreateObject("roMessagePort")
            screen = CreateObject("roScreen", true, 8, 8)
            screen.SetMessagePort(port)
            miner = {x: 8, y: 0}
            last = 0
            while true
                key = Wait(0, port).GetInt()
                if key = 4 and miner.x > 0 then miner.x--
                if key = 5 and miner.x < 16 then miner.x++
                if key = 2 or key = 3 then miner.y = key
                if key < 100 then last = key + Int(0 / (miner.x + Abs(last - 9) + Abs(key - 8)))
            end while
        end sub"""
        self.assertRegex(self.explore(self.channel(source), 100_000).stdout, "(?s)Divide by Zero.*Fwd, Rev")

    def test_progress_that_only_a_condition_shows(self):
        self.assertIn("after 40 keys: ...", self.explore(GAMES / "furnace", 100_000).stdout)

    def test_progress_that_shows_only_after_a_cut_scene(self):
        game = self.game("""
            if key < 100
                Sleep(5000)
                if game.door = invalid then game.door = 0
                if key = [4, 6, 5, 2, 9, 4][game.door] then game.door++ else game.door = 0
                if game.door = 6 then stop
            end if""")
        self.assertIn("after 6 keys: Left, Select, Right, Up, Fwd, Left\n", self.explore(game, 600_000).stdout)

    def test_a_scenegraph_game(self):
        keys = "Down Up Right Right Select Left Down Info Up Left Select Right"
        self.opens("scene_lock", 50_000, "pkg:/components/lock.brs(13)", keys)


class Failures(ExploreTest):
    def test_leaving_is_no_failure_and_saved_data_is_left_alone(self):
        game = self.game("""
            saved = CreateObject("roRegistrySection", "s") : saved.Write("k", "v") : saved.Flush()
            if CreateObject("roDeviceInfo").GetLinkStatus() then stop""")
        report = self.explore(game, 2000, "--coverage", "lcov.info", "--offline", expect=0).stdout
        self.assertTrue(report.endswith("0 failures\n"), report)
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()), ["channel", "lcov.info", "out"])
        self.assertIn("DA:10,1", (self.folder / "lcov.info").read_text().splitlines())

    def test_each_distinct_failure_is_recorded_once_by_several_jobs(self):
        game = self.game("if key = 6 then stop\n if key = 5 then key = key.x")
        report = self.brightcade("explore", game, "--jobs", 3, "--frames", 5000, "--out", "out", expect=1).stdout
        self.assertEqual([path.name for path in self.recordings()], ["main-12-seed-0.brec", "main-13-seed-0.brec"])
        self.assertEqual(sorted(re.findall("after 1 key: (.*)", report)), ["Right", "Select"])

    def test_a_long_walk_becomes_one_hold(self):
        game = self.game("""
            if game.x = invalid then game.x = 0
            while key = 5 and port.PeekMessage() = invalid
                game.x++
                if game.x > 150 then stop
                screen.SwapBuffers()
            end while""")
        self.assertRegex(self.explore(game, 20_000).stdout, r"after 1 key: Right for 1\d\d frames")

    def test_a_hang(self):
        game = self.game("while key = 6 and game.lives = 3\n spins = 1\n end while")
        report = self.explore(game, 2000).stdout
        self.assertRegex(report, r"hangs: .*main.brs\(12\)")
        self.assertIn("gave up", self.brightcade("test", "out", "--timeout", 0.5, expect=1).stdout)
        self.game()
        self.brightcade("test", "out")

    def test_running_out_of_memory(self):
        game = self.game('if key = 6 then game.hoard = String(3000000, "x")')
        self.brightcade(game, "--headless", "--frames", 1, "--memory-limit", 2, "--record", "start.brec")
        self.assertRegex(self.explore(game, 200, "--from", "start.brec").stdout, "(?i)FAIL +out of memory")

    def test_a_condition_that_comes_true_is_a_test_until_the_game_is_mended(self):
        report = self.explore(self.game(), 20_000, "--never", "game.lives < 0").stdout
        self.assertIn("game.lives < 0 has come true: game.lives is -1", report)
        self.assertIn("after 4 keys: Down, Down, Down, Down", report)
        self.assertIn("game.lives is -1", self.brightcade("test", "out", expect=1).stdout)
        self.game("if game.lives < 0 then game.lives = 0")
        self.brightcade("test", "out", "--ignore", "pictures")

    def test_it_goes_on_from_a_state_or_a_recording(self):
        game = self.game("if key = 6 and game.lives = -17 then stop")
        keys = self.write("down.keys", "".join(f"{10 * n + 5} press Down\n" for n in range(20)))
        for option in "--save-state", "--record":
            self.brightcade(game, "--headless", "--input", keys, "--frames", 210, option, "far.brec")
            self.assertIn("after 1 key: Select", self.explore(game, 100, "--from", "far.brec").stdout)
        for recording in self.recordings():
            self.assertIn("STOP", self.brightcade(recording, "--headless", expect=1).stderr)
        self.assertEqual(len(self.recordings()), 2)

    def test_a_seed_decides_the_search(self):
        def played(seed):
            return re.findall(r"Played \d+|kept \d+", self.explore(self.game(), 3000, "--seed", seed, expect=0).stdout)

        self.assertEqual(played(1), played(1))
        self.assertNotEqual(played(1), played(2))

    def test_ctrl_c_keeps_what_was_found(self):
        command = [BRIGHTCADE, "explore", self.game("if key = 6 then stop"), "--seconds", "250", "--out", "out"]
        with subprocess.Popen(command, cwd=self.folder, env=self.environment, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:  # fmt: skip
            next(line for line in process.stderr if "found: STOP" in line)
            process.send_signal(signal.SIGINT)
            self.assertIn("1 failure", process.communicate()[0])
        self.assertEqual((process.returncode, len(self.recordings())), (1, 1))

    def test_what_cannot_be_explored_is_said(self):
        self.assertIn("is no condition", self.explore(self.game(), 9, "--never", "a = = 1", expect=2).stderr)
        self.assertIn("never had an answer", self.explore(self.game(), 99, "--never", "gmae.lives < 0", expect=2).stderr)
        self.assertIn("absent.brec", self.explore(self.game(), 9, "--from", "absent.brec", expect=2).stderr)
        self.assertIn("main.brs(12)", self.explore(self.game("x = = 1"), 9).stderr)
        self.assertIn("with no key", self.explore(self.channel("sub Main()\n stop\nend sub"), 10**9).stdout)
