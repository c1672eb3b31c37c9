"""The workbench: inspectors, debugger, remote and going back."""

import json
import re
import socket

from clients.listening import FREE_PORTS
from window.driver import ACCENT, ALARM, GAME, HERO, ROCK, SHAPE, SIDE_PANE, STAGE, WindowTest, middle

# Where things are in the default layout of a 1280 x 720 window.
PAUSE_CHOICE, PAUSE_ON_ANY_HIT = (1150, 79), (1100, 128)
SPRITES_PAGE, SEARCH_FIELD, FIRST_SPRITE_ROW = (897, 174), (1100, 174), (900, 222)
SPRITE_X_FIELD = (845, 240)
CARD = (790, 90, 1280, 200)
REMOTE_RIGHT = (907, 197)
KEYBOARD_BINDING_OF_RIGHT = (1100, 222)
GUTTER_OF_LINE_14 = (482, 396)
PLAY_MENU, PAUSE_IN_PLAY_MENU = (90, 12), (120, 40)
SERVICES_SWITCH = (22, 569)

CROWD = GAME.replace(
    'print "ready"',
    """dot = CreateObject("roRegion", CreateObject("roBitmap", { width: 1, height: 1 }), 0, 0, 1, 1)
    for i = 0 to 9999
        compositor.NewSprite(i mod 300 * 2, i \\ 300 * 2, dot)
    end for
    rock.SetData("needle")""",
)


class WorkbenchTest(WindowTest):
    def command(self, line):
        self.key("ctrl+l")
        self.type(line)
        self.key("Return")

    def test_the_picture_and_the_table_share_a_selection(self):
        self.play("--dump-sprites", "sprites.json")
        hero = self.open_workbench()
        self.see(SHAPE, STAGE)
        self.click(SPRITES_PAGE)
        self.click(middle(self.see(ROCK, SIDE_PANE)))  # its thumbnail
        self.see_marked(self.see(ROCK, STAGE))

        self.click(middle(hero))
        self.see_marked(hero)
        self.see(HERO, CARD)

        self.pause()
        self.click(SPRITE_X_FIELD)
        self.key("ctrl+a")
        self.type("250")
        self.key("Return")
        self.see_marked(self.see(HERO, (250, 24, 780, 470)))
        self.quit()
        sprites = json.loads((self.folder / "sprites.json").read_text())["sprites"]
        self.assertEqual([sprite["x"] for sprite in sprites], [250, 380])

    def test_menus_open_over_the_panes_also_with_opengl(self):
        self.play(SDL_RENDER_DRIVER="opengl")
        self.open_workbench()
        self.click(PLAY_MENU)
        self.click(PAUSE_IN_PLAY_MENU)
        self.see_title("paused")
        self.see(ACCENT, (790, 50, 1280, 64))  # the line under a tab

    def test_it_pauses_on_a_collision(self):
        self.play("--trace-collisions", "trace")
        self.open_workbench("ctrl+2")
        self.click(PAUSE_CHOICE)
        self.click(PAUSE_ON_ANY_HIT)
        self.key("Right", "Right", "Right")
        frame = int(self.see_title(r"paused at frame (\d+)")[1])
        self.see(ALARM, STAGE)
        self.see(ALARM, SIDE_PANE)
        self.quit()
        checks = map(json.loads, (self.folder / "trace").read_text().splitlines())
        self.assertEqual([check["frame"] for check in checks if check["hits"]], [frame])

    def test_an_expression_is_evaluated_at_a_breakpoint(self):
        self.play()
        self.open_workbench("ctrl+5")
        self.click(GUTTER_OF_LINE_14)
        self.see(ALARM, (450, 387, 470, 405))
        self.key("Up")
        self.see_title("in the debugger")

        self.command("code = code * 1000 + hero.GetX()")
        self.key("Up", "Return")  # the same again, from the history
        self.command("c")
        self.assertEqual(self.key_codes(1), [2040040])

        self.see_title("in the debugger")  # for the release of Up
        self.click(GUTTER_OF_LINE_14)
        self.key("F5", "Down")
        self.assertEqual(self.key_codes(4)[1:], [102, 3, 103])  # nothing typed reached the game

    def test_a_button_can_have_several_keys_which_are_kept(self):
        self.play()
        self.open_workbench("F2")
        self.click(REMOTE_RIGHT)
        self.assertEqual(self.key_codes(2), [5, 105])
        self.click(KEYBOARD_BINDING_OF_RIGHT)
        self.key("d")
        self.quit()

        self.play()
        self.key("Right", "d", "Up")
        self.assertEqual(self.key_codes(6), [5, 105, 5, 105, 2, 102])
        self.desktop.xdotool("keydown", "d")
        self.addCleanup(self.desktop.xdotool, "keyup", "d")
        self.key("F2")
        self.see(ACCENT, (REMOTE_RIGHT[0] - 15, REMOTE_RIGHT[1] - 15, REMOTE_RIGHT[0] + 15, REMOTE_RIGHT[1] + 15))

    def test_inspecting_changes_no_frame(self):
        source = GAME.replace("hero.CheckCollision()", "hero.CheckCollision() : rock.MoveTo(380, 150 + Rnd(3))")
        self.play("--record", "run.brec", source=source)
        self.click(middle(self.open_workbench()))
        for count, panel in enumerate("234567890", start=1):
            self.key(f"ctrl+{panel}", "Up")
            self.key_codes(2 * count)
        self.pause()
        self.key("shift+F6")
        self.see_title(r"paused at frame \d+ of")
        self.key("F5", "Down")
        self.key_codes(20)
        self.quit()
        self.brightcade("test", "run.brec")
        self.assertEqual(self.brightcade("run", "--headless", "--replay", "run.brec").stdout, self.output())

    def test_one_of_ten_thousand_sprites_can_be_found(self):
        self.play(source=CROWD)
        self.pause()
        self.open_workbench()
        rock = self.see(ROCK, STAGE)
        self.wait_for("the table", lambda: self.click(SPRITES_PAGE) or self.desktop.picture().bounds(ROCK, SIDE_PANE))
        self.click(SEARCH_FIELD)
        self.type("needle")
        self.see_no(HERO, SIDE_PANE)
        self.click(FIRST_SPRITE_ROW)
        self.see_marked(rock)

    def press_right_over_ecp(self):
        port = self.wait_for("the address", lambda: re.search(r"ECP\D+127\.0\.0\.1:(\d+)\n", self.errors()))[1]
        with socket.create_connection(("127.0.0.1", int(port))) as connection:
            connection.sendall(f"POST /keypress/Right HTTP/1.1\r\nHost: 127.0.0.1:{port}\r\n".encode())
            connection.sendall(b"Content-Length: 0\r\n\r\n")
            connection.recv(100)

    def test_the_switch_starts_and_stops_the_services(self):
        self.play(*FREE_PORTS)
        self.open_workbench("ctrl+0")
        self.click(SERVICES_SWITCH)
        self.press_right_over_ecp()
        self.assertEqual(self.key_codes(2), [5, 105])
        self.click(SERVICES_SWITCH)
        self.see_no(ACCENT, (10, 557, 34, 581))
        self.assertRaises(ConnectionError, self.press_right_over_ecp)

    def test_a_request_that_comes_before_the_window_reaches_the_channel(self):
        self.start(self.channel(GAME), "--listen", *FREE_PORTS)
        self.press_right_over_ecp()
        self.assertEqual(self.key_codes(2), [5, 105])
