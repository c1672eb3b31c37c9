"""Conversations with --debug."""

import signal
import subprocess

from support.program import BRIGHTCADE, ProgramTest

PROMPT = "Brightscript Debugger> "
SOURCE = """sub Main()
    total = 0
    stop
    for i = 1 to 3
        total += Twice(i)
    end for
    print "total"; total
end sub
function Twice(n as integer) as integer
    doubled = n * 2
    return doubled
end function
"""
FAILING = """sub Main()
    print Ratio(6, 0)
end sub
function Ratio(a, b) as float
    return a / b
end function
"""


class DebugConsole(ProgramTest):
    def converse(self, source, *commands, expect=0):
        """The announcement of the first stop, and then the answer to each command."""
        done = self.run_source(source, "--debug", stdin="".join(f"{line}\n" for line in commands), expect=expect)
        return done.stdout.split(PROMPT)

    def test_a_stop_is_announced_as_on_a_device(self):
        self.assertEqual(
            self.converse("sub Main()\n    x = 1\n    y = x / 0\nend sub\n", "exit", expect=1)[0],
            """BrightScript Micro Debugger.
Enter any BrightScript statement, debug commands, or HELP.

Current Function:
001:  sub Main()
002:      x = 1
003:*     y = x / 0
004:  end sub
Divide by Zero. (runtime error &h14) in pkg:/source/main.brs(3)
Backtrace:
#0  Function main() As Void
   file/line: pkg:/source/main.brs(3)
Local Variables:
global           Interface:ifGlobal
m                roAssociativeArray refcnt=2 count:0
x                Integer val:1 (&h1)
y                <uninitialized>
Threads:
ID    Location                                Source Code
 0*   pkg:/source/main.brs(3)                 y = x / 0
  *selected

""",
        )

    def test_inspect_change_step_and_see_the_result(self):
        answers = self.converse(SOURCE, "print total", "total = 100", "s", "step", "s", "n = 50", "out", "? total", "c")
        self.assertEqual(
            answers[1:],
            [" 0\n", "", "004:*     for i = 1 to 3\n", "005:*         total += Twice(i)\n",
             "010:*     doubled = n * 2\n", "", "006:*     end for\n", " 200\n", "total 210\n"],
        )

    def test_over_stays_in_the_function(self):
        answers = self.converse(SOURCE, "over", "over", "over", "last", "next", "p total", "exit")
        self.assertEqual(
            answers[3:7], ["006:*     end for\n", "005:          total += Twice(i)\n", "006:*     end for\n", " 2\n"]
        )

    def test_a_conditional_breakpoint_and_the_frames_around_it(self):
        answers = self.converse(
            SOURCE, "break main.brs:11 if n = 3", "break", "cont", "doubled", "up", "i", "total = -6", "up", "down",
            "extra = n", "var", "delete 1", "delete 1", "c",
        )
        self.assertEqual(answers[1:3], ["Breakpoint 1 at pkg:/source/main.brs(11)\n", "1   pkg:/source/main.brs(11) if n = 3\n"])
        self.assertIn("Breakpoint 1 in pkg:/source/main.brs(11)\nBacktrace:\n#1  Function twice(n As Integer) As Integer", answers[3])
        self.assertEqual((answers[4], answers[6], answers[8]), (" 6\n", " 3\n", "At the outermost call.\n"))
        self.assertEqual([line.split()[0] for line in answers[11].splitlines()], ["n", "global", "m", "doubled", "extra"])
        self.assertEqual(answers[12:], ["Breakpoint 1 removed.\n", "There is no breakpoint 1.\n", "total 0\n"])

    def test_a_failed_statement_runs_again_once_it_is_mended(self):
        self.assertEqual(self.converse(FAILING, "b = 4", "c")[-1], " 1.5 \n")
        self.assertEqual(self.converse(FAILING, "print b", "c", expect=1)[-1], "Can't continue\n")

    def test_the_end_of_the_input_ends_the_channel_with_its_error(self):
        self.assertEqual(len(self.converse(SOURCE, expect=1)), 2)

    def test_mistakes_at_the_prompt_do_no_harm(self):
        answers = self.converse(SOURCE, "x = = 1", "print 1 / 0", "stop", "break 99", "break here", "c")
        self.assertIn("Syntax Error. (compile error &h02)", answers[1])
        self.assertIn("Divide by Zero. (runtime error &h14)", answers[2])
        self.assertIn("no code at line 99", answers[4])
        self.assertEqual(answers[-1], "total 12\n")

    def test_the_commands_that_show_things(self):
        shown = {
            "bt": "#0  Function main() As Void",
            "classes": "roScreen\n",
            "da": "Call                    t0 = twice(1 after t0)",
            "gc": "ORPHANED: 0",
            "hash": "With a shared layout",
            "ld": "Line  Instruction",
            "list": "003:*     stop\n004:      for i = 1 to 3",
            "bsc": "roAssociativeArray refcnt=",
            "bscs": "Total # components:",
            "stats": "Functions:     2",
            "threads": " 0*   pkg:/source/main.brs(3)",
            "help": "cont|c",
            "t": "Stop",
        }
        answers = self.converse(SOURCE, *shown, "c")
        for (command, text), answer in zip(shown.items(), answers[1:]):
            self.assertIn(text, answer, command)

    def test_brkd_stops_after_a_warning(self):
        answers = self.converse("sub Main()\nstop\nfor each x in 5\nend for\nend sub\n", "brkd", "c", "c")
        self.assertIn("Break in 4", answers[2])

    def test_control_c_breaks_into_a_loop(self):
        channel = self.channel('sub Main()\nprint "going"\nn = 0\nwhile n >= 0\nn = 1\nend while\nprint n\nend sub\n')
        command = [BRIGHTCADE, "run", "--headless", "--debug", "--timeout", "120", channel]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, env=self.environment) as run:
            self.assertEqual(run.stdout.readline(), "going\n")
            run.send_signal(signal.SIGINT)
            output, _ = run.communicate("break 4 if n = 1\nc\ndelete all\nn = -7\nc\n")
        self.assertRegex(output, "Break in [345]")
        self.assertTrue(output.endswith("-7\n"), output)
