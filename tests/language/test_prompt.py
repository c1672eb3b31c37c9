"""`brightcade repl`, from a pipe and on a terminal."""

import os
import pty
import select
import signal
import subprocess

from support.program import BRIGHTCADE, ProgramTest


class FromPipe(ProgramTest):
    def enter(self, *lines):
        return self.brightcade("repl", stdin="\n".join(lines))

    def test_variables_last_and_expressions_are_printed(self):
        done = self.enter("x = 5", "x * 2", "? type(x)", "m.kept = x", "print GetGlobalAA().kept")
        self.assertEqual((done.stdout, done.stderr), (" 10\nInteger\n 5\n", ""))

    def test_a_block_or_a_literal_waits_for_its_end(self):
        done = self.enter("for i = 1 to 2", "if i = 2", "print i", "end if", "end for", "a = {", "b: [1,", "2]", "}", "a.b[1]")
        self.assertEqual(done.stdout, " 2\n 2\n")

    def test_functions_can_be_defined_in_any_order_and_again(self):
        done = self.enter(
            "function F(a)", "return G(a) + 1", "end function", "function G(a) : return a * 2 : end function", "? F(3)",
            "function G(a) : return 0 : end function", "? F(3)", 'Library "v30/bslCore.brs"', '? HexToInteger("ff")',
        )
        self.assertEqual(done.stdout, " 7\n 1\n 255\n")

    def test_an_error_ends_only_its_line(self):
        done = self.enter("x = 1 : y = x / 0", "x = = 2", "x", "end", "print 2")
        self.assertEqual(done.stdout, " 1\n")
        self.assertIn("Divide by Zero. (runtime error &h14)", done.stderr)
        self.assertIn("Syntax Error.", done.stderr)

    def test_a_block_that_never_ends_is_reported(self):
        self.assertIn("has no 'end while'", self.enter("while true").stderr)

    def test_the_device_is_there(self):
        done = self.enter('t = CreateObject("roTimespan")', "Sleep(250)", "? t.TotalMilliseconds()")
        self.assertEqual(done.stdout, " 250\n")


class OnTerminal(ProgramTest):
    def start(self):
        self.terminal, theirs = pty.openpty()
        self.addCleanup(os.close, self.terminal)
        self.prompt = subprocess.Popen(
            [BRIGHTCADE, "repl"], stdin=theirs, stdout=theirs, stderr=theirs, env={**self.environment, "TERM": "xterm"}
        )
        os.close(theirs)
        self.addCleanup(self.prompt.wait)
        self.addCleanup(self.prompt.kill)
        self.type("", "BrightScript> ")

    def type(self, keys, awaited):
        os.write(self.terminal, keys.encode())
        seen = b""
        while awaited.encode() not in seen:
            self.assertTrue(select.select([self.terminal], [], [], 60)[0], seen)
            seen += os.read(self.terminal, 4096)

    def test_lines_can_be_edited_and_recalled_in_a_later_run(self):
        left, up = "\x1b[D", "\x1b[A"
        self.start()
        self.type(f"6 * 7{left * 4}0\n", " 420\r\nBrightScript> ")
        self.type('print "going" + "!" : while true : end while\n', "going!")
        self.prompt.send_signal(signal.SIGINT)
        self.type("", "BrightScript> ")
        os.write(self.terminal, b"exit\n")
        self.assertEqual(self.prompt.wait(60), 0)

        self.start()
        self.type(f"{up * 3}\n", " 420\r\n")
