"""The registry and cachefs: between runs, and when things go wrong."""

import json
import resource
import subprocess
import time

from support.program import BRIGHTCADE, ProgramTest

COUNT_RUNS = """sub Main()
    section = CreateObject("roRegistrySection", "Scores")
    runs = section.Read("runs").ToInt() + 1
    section.Write("runs", runs.ToStr())
    print runs; " "; section.Flush()
end sub"""

# Prints what it finds, and then each number once it is flushed.
KEEP_WRITING = """sub Main(args)
    section = CreateObject("roRegistrySection", "Scores")
    count = section.Read(args.key).ToInt()
    print count; " "; section.Read(args.key + " again").ToInt()
    while count < args.until.ToInt()
        count++
        section.Write(args.key, count.ToStr())
        section.Write(args.key + " again", count.ToStr())
        if section.Flush() then print count
    end while
end sub"""


class SavedData(ProgramTest):
    def run_saved(self, channel, *options, **keywords):
        return self.brightcade("--headless", channel, "--data-dir", "data", *options, **keywords)

    def start(self, channel, *options, **keywords):
        return subprocess.Popen(
            [BRIGHTCADE, "--headless", channel, "--data-dir", "data", *options],
            cwd=self.folder, env=self.environment, text=True,
            stdout=subprocess.PIPE, stderr=subprocess.PIPE, **keywords,
        )  # fmt: skip

    def registry_file(self):
        [path] = self.folder.glob("data/saved/*/registry.json")
        return path

    def test_headless_keeps_nothing_unless_told(self):
        for _ in range(2):
            self.assertEqual(self.run_source(COUNT_RUNS).stdout, " 1 true\n")
        self.assertEqual([path.name for path in self.folder.iterdir()], ["channel"])

    def test_it_is_kept_by_title_which_is_never_a_path(self):
        def runs(name, title):
            return int(self.run_saved(self.channel(COUNT_RUNS, name, f"title={title}")).stdout.split()[0])

        titles = ["Game", "game", "../../outside", "/", "x" * 5000]
        self.assertEqual([runs("first", title) for title in titles], [1] * 5)
        self.assertEqual([runs("second", title) for title in titles], [2] * 5)
        self.assertEqual([runs("first", ""), runs("second", ""), runs("first", "")], [1, 1, 2])
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()), ["data", "first", "second"])

    def test_everything_but_the_transient_section_survives(self):
        source = """sub Main()
            registry = CreateObject("roRegistry")
            section = CreateObject("roRegistrySection", "Odd")
            print registry.GetSectionList().ToArray().Join(","); "|"; ReadAsciiFile("cachefs:/D/a"); "|";
            print FormatJson(section.ReadMulti(["é", "gone", "x"])); registry.GetSpaceAvailable() < 32768
            section.WriteMulti({"é": Chr(34) + Chr(10) + Chr(&h10FE41), gone: "soon"})
            section.Flush()
            section.Delete("gone")
            CreateObject("roRegistrySection", "Transient").Write("a", "b")
            CreateDirectory("cachefs:/d")
            WriteAsciiFile("cachefs:/d/A", "cached")
        end sub"""
        channel = self.channel(source)
        self.assertEqual(self.run_saved(channel).stdout, "||{}false\n")
        sections, cached, rest = self.run_saved(channel).stdout.split("|")
        self.assertEqual((sections, cached, rest[-5:]), ("Odd", "cached", "true\n"))
        self.assertEqual(json.loads(rest[:-5]), {"é": '"\n\U0010fe41'})

    def test_the_limit_is_named(self):
        done = self.run_source('sub Main()\nprint CreateObject("roRegistrySection", "a").Write("b", String(2000000, "x"))\nend sub')
        self.assertEqual(done.stdout, "false\n")
        self.assertIn("registry is full: its limit is 1 MB", done.stderr)

    def test_a_damaged_file_is_set_aside(self):
        channel = self.channel(COUNT_RUNS)
        self.run_saved(channel)
        damages = [b'{"version": 1, "sec', b"", b'{"version": 1, "sections": {"a": 1}}', b"[" * 100000]
        for damage in damages:
            self.registry_file().write_bytes(damage)
            done = self.run_saved(channel)
            self.assertEqual(done.stdout, " 1 true\n")
            self.assertIn("registry.json is damaged", done.stderr)
        aside = self.folder.glob("data/saved/*/registry.json.damaged*")
        self.assertCountEqual([path.read_bytes() for path in aside], damages)

    def test_a_file_from_a_newer_version_is_left_alone(self):
        channel = self.channel(COUNT_RUNS)
        self.run_saved(channel)
        self.registry_file().write_text('{"version": 2}')
        self.assertIn("newer version", self.run_saved(channel, expect=2).stderr)
        self.assertEqual(self.registry_file().read_text(), '{"version": 2}')

    def test_a_full_disk_fails_the_flush_and_keeps_the_old_state(self):
        channel = self.channel(COUNT_RUNS)
        self.run_saved(channel)
        full = self.start(channel, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20)))
        output, errors = full.communicate()
        self.assertEqual((full.returncode, output), (0, " 2 false\n"))
        self.assertIn("registry.json: cannot write", errors)
        self.assertEqual(self.run_saved(channel).stdout, " 2 true\n")

    def test_two_instances_keep_each_others_keys(self):
        channel = self.channel(KEEP_WRITING)
        for process in [self.start(channel, "--arg", f"key={key}", "--arg", "until=100") for key in "ab"]:
            process.communicate()
        scores = json.loads(self.registry_file().read_text())["sections"]["Scores"]
        self.assertEqual(scores, dict.fromkeys(["a", "a again", "b", "b again"], "100"))

    def test_200_kills_lose_no_flushed_value(self):
        channel = self.channel(KEEP_WRITING)
        flushed = 0
        for kill in range(200):
            process = self.start(channel, "--arg", "key=a", "--arg", "until=2000000000")
            found, again = map(int, process.stdout.readline().split())
            time.sleep(kill % 10 / 3000)
            process.kill()
            lines = process.stdout.read().split("\n")[:-1]
            self.assertEqual(process.communicate()[1], "")
            self.assertEqual(found, again)
            self.assertGreaterEqual(found, flushed)
            flushed = int(lines[-1]) if lines else found
        self.assertGreater(flushed, 0)
        self.assertLessEqual(len(list(self.registry_file().parent.iterdir())), 2)
