"""Zips and folders as people make them, bad ones, and the volumes that a channel is confined to."""

import io
import os
import stat
import struct
import unicodedata
import warnings
import zipfile

from support.program import ProgramTest

SOURCE = 'sub Main()\n  print ReadAsciiFile("pkg:/Données/ÉTÉ.txt"); Helper()\nend sub\n'
FILES = {
    "manifest": "title=Test\nbs_const=loud=true\n",
    "source/main.brs": SOURCE,
    "source/more/helper.brs": 'function Helper()\n#if loud\nreturn "¡"\n#end if\nend function',
    "données/été.txt": "summer",
}


def zipped(files, method=zipfile.ZIP_DEFLATED, zip64=False):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", method) as archive, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for name, content in files.items():
            with archive.open(name, "w", force_zip64=zip64) as entry:
                entry.write(content.encode() if isinstance(content, str) else content)
    return data.getvalue()


def renamed(rename):
    return {rename(name): content for name, content in FILES.items()}


class OrdinaryPackages(ProgramTest):
    def assert_runs(self, data, warning=None, name="game.zip"):
        done = self.brightcade("--headless", self.write(name, data))
        self.assertEqual(done.stdout, "summer¡\n")
        if warning:
            self.assertIn(warning, done.stderr)
        else:
            self.assertEqual(done.stderr, "")

    def test_every_way_of_zipping(self):
        self.assert_runs(zipped(FILES))
        self.assert_runs(zipped(FILES, zipfile.ZIP_STORED), name="My Gamé.ZIP")
        self.assert_runs(zipped(FILES, zip64=True))
        self.assert_runs(zipped({"source/": "", **renamed(lambda name: "./" + name)}))

    def test_from_macos(self):
        litter = {"__MACOSX/game/._manifest": "x", "game/source/._main.brs": b"\0\5\26", ".DS_Store": ""}
        files = renamed(lambda name: "game/" + unicodedata.normalize("NFD", name))
        self.assert_runs(zipped(files | litter), "a device needs it at the root")

    def test_from_windows(self):
        self.assert_runs(zipped(renamed(lambda name: name.replace("/", "\\"))), "backslashes")
        in_code_page = zipped(renamed(lambda name: name.replace("é", "~")), zipfile.ZIP_STORED)
        self.assert_runs(in_code_page.replace(b"donn~es/~t~", "données/été".encode("cp437")))

    def test_from_a_code_host(self):
        files = renamed(lambda name: "game-main/" + name) | {"game-main/examples/manifest": ""}
        self.assert_runs(zipped(files), "game-main/")
        self.assert_runs(zipped(renamed(lambda name: "game-main/app/" + name)), "game-main/app/")

    def test_names_in_other_cases(self):
        self.assert_runs(zipped(renamed(str.capitalize)), 'to be named "manifest"')
        self.assert_runs(zipped(renamed(lambda name: name.replace(".brs", ".BRS"))), "to end in .brs")

    def test_text_in_any_encoding(self):
        for encoding, line_end, warning in [
            ("utf-8-sig", "\r\n", None), ("utf-8", "\r", None),
            ("utf-16", "\r\n", "UTF-16"), ("cp1252", "\n", "Windows-1252"),
        ]:  # fmt: skip
            with self.subTest(encoding=encoding):
                files = {name: text.replace("\n", line_end).encode(encoding) for name, text in FILES.items()}
                self.assert_runs(zipped(files), warning)

    def test_a_folder_and_loose_files(self):
        folder = self.channel(SOURCE, "mon café", files=FILES | {"source/.#main.brs": "(", "source/notes.txt": "("})
        self.assertEqual(self.brightcade("--headless", f"{folder}/").stdout, "summer¡\n")
        first = self.write("a/x.brs", "sub Main()\nprint Two()\nend sub")
        second = self.write("b/x.brs", "function Two()\nreturn 2\nend function")
        self.assertEqual(self.brightcade("--headless", first, second).stdout, " 2\n")

    def test_translations(self):
        files = {
            "locale/en_US/translations.ts": "<TS><context><message><source>a</source><translation>A</translation></message></context></TS>",
            "locale/default/translations.xlf": "<xliff><trans-unit><source>b</source><target>B</target></trans-unit></xliff>",
        }
        folder = self.channel('sub Main()\nprint Tr("a"); Tr("b"); Tr("c")\nend sub', files=files)
        self.assertEqual(self.brightcade("--headless", folder).stdout, "ABc\n")


class BadPackages(ProgramTest):
    def assert_refused(self, path, saying):
        done = self.brightcade("--headless", path, expect=2)
        [line] = done.stderr.splitlines()
        self.assertIn(str(path), line)
        self.assertIn(saying, line)

    def test_missing_and_damaged(self):
        self.assert_refused("absent.zip", "No such file")
        self.assert_refused("absent.brs", "No such file")
        self.assert_refused(self.write("a.zip", ""), "not a zip")
        self.assert_refused(self.write("a.zip", "<html>"), "not a zip")
        whole = zipped(FILES, zipfile.ZIP_STORED)
        self.assert_refused(self.write("a.zip", whole[:-30]), "damaged")
        self.assert_refused(self.write("a.zip", whole.replace(b"summer", b"winter")), "été.txt")

    def test_no_manifest_or_several(self):
        self.assert_refused(self.write("a.zip", zipped({"source/main.brs": ""})), "no manifest")
        several = zipped({"one/manifest": "", "two/manifest": ""})
        self.assert_refused(self.write("a.zip", several), "one/manifest, two/manifest")
        self.assert_refused(self.channel("", "games/first").parent, "games/first")

    def test_limits(self):
        data = bytearray(zipped(FILES))
        struct.pack_into("<I", data, data.rindex(b"PK\1\2") + 24, 2 << 30)
        self.assert_refused(self.write("a.zip", data), "limit of 256 MB")
        struct.pack_into("<I", data, data.rindex(b"PK\1\2") + 24, 2)
        self.assert_refused(self.write("a.zip", data), "damaged")
        many = zipped({str(number): "" for number in range(50001)}, zipfile.ZIP_STORED)
        self.assert_refused(self.write("a.zip", many), "limit of 50000")


class Confinement(ProgramTest):
    def test_no_path_leaves_a_volume(self):
        secret = self.write("secret.txt", "secret")
        paths = [
            "pkg:/../secret.txt", "pkg:/source/../../secret.txt", "pkg:/link", "pkg:/out/secret.txt",
            f"pkg:{secret}", f"tmp:/../../../../..{secret}", str(secret), "secret.txt", f"file://{secret}",
        ]  # fmt: skip
        body = "".join(f'print ReadAsciiFile("{path}"); WriteAsciiFile("{path}", "x")\n' for path in paths)
        folder = self.channel(f'sub Main()\n{body}print ReadAsciiFile("pkg:/inner")\nend sub')
        (folder / "link").symlink_to(secret)
        (folder / "out").symlink_to(self.folder)
        (folder / "source" / "circle").symlink_to(folder)
        (folder / "inner").symlink_to("manifest")
        os.mkfifo(folder / "pipe")
        done = self.brightcade("--headless", folder)
        self.assertEqual(done.stdout.split(), ["false"] * len(paths) + ["title=Test"])
        self.assertIn("link is left out", done.stderr)
        self.assertEqual(secret.read_text(), "secret")

    def test_a_zip_cannot_reach_out(self):
        link = zipfile.ZipInfo("link")
        link.create_system, link.external_attr = 3, (stat.S_IFLNK | 0o777) << 16
        source = 'sub Main()\nprint ListDir("pkg:/").ToArray().Join(" ")\nend sub'
        data = zipped({"manifest": "", "source/main.brs": source, "../escaped": "x", link: "../secret.txt"})
        done = self.brightcade("--headless", self.write("inside/a.zip", data))
        self.assertEqual(done.stdout.split(), ["manifest", "source"])
        self.assertEqual(done.stderr.count("is left out"), 2)
        self.assertEqual(sorted(path.name for path in self.folder.rglob("*")), ["a.zip", "inside"])

    def test_volumes_fill_up_and_say_so(self):
        source = """sub Main()
            WriteAsciiFile("tmp:/big", String(1024 * 1024, "x"))
            for each volume in ["cachefs:/", "tmp:/"]
                count = 0
                while CopyFile("tmp:/big", volume + count.ToStr()) : count++ : end while
                print count
            end for
            print DeleteFile("tmp:/0"), CopyFile("tmp:/big", "tmp:/0")
        end sub"""
        done = self.run_source(source)
        self.assertEqual(done.stdout.split(), ["64", "255", "true", "true"])
        self.assertIn("cachefs: is full: its limit is 64 MB", done.stderr)
        self.assertIn("tmp: is full: its limit is 256 MB", done.stderr)
        self.assertIn("--memory-limit", self.run_source(source, "--memory-limit", 32, expect=1).stderr)
