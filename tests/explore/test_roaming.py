"""`brightcade explore` finds the player, and walks it through mazes."""

from explore.test_explore import GAMES, ExploreTest

# Each button but an arrow is a trapdoor to the start. A step down in the last row is an error.
MAZE = """sub Main()
    screen = CreateObject("roScreen", true, 8, 8)
    port = CreateObject("roMessagePort")
    screen.SetMessagePort(port)
    walls = ["#########"]
    for turn = 1 to 3
        walls.Append(["#.......#", "#######.#", "#.......#", "#.#######"])
    end for
    keeper = {start}
    held = 6
    while true
        if held > 5 and held < 100 then {restart}
        {steps}
        event = Wait(100, port)
        if event <> invalid then held = event.GetInt()
    end while
end sub
"""


class Roaming(ExploreTest):
    def test_a_failure_that_the_player_has_to_walk_far_for(self):
        self.assertIn("main.brs(24)", self.explore(GAMES / "cellar", 1_500_000).stdout)

    def test_the_player_is_followed_however_its_position_is_kept(self):
        sprite = 'CreateObject("roCompositor") : p = keeper.NewSprite(1, 1, CreateObject("roRegion", screen, 0, 0, 1, 1))'
        node = 'CreateObject("roSGNode", "Group") : keeper.CreateChildren(5, "Rectangle")'
        translation = "keeper.GetChild(3).translation"
        for start, x, y, put in (
            ("0", "heroX", "heroY", "heroX = {} : heroY = {}"),
            (sprite, "p.GetX()", "p.GetY()", "p.MoveTo({}, {})"),
            (node, f"Int({translation}[0])", f"Int({translation}[1])", translation + " = [{}, {}]"),
        ):
            steps = "\n".join(
                f'if held = {key} and Mid(walls[{y} + {down}], {x} + {right} + 1, 1) = "." then '
                + put.format(f"{x} + {right}", f"{y} + {down}")
                for key, right, down in ((2, 0, -1), (3, 0, 1), (4, -1, 0), (5, 1, 0))
            )
            with self.subTest(x):
                game = self.channel(MAZE.format(start=start, restart=put.format(1, 1), steps=steps))
                self.assertIn("FAIL", self.explore(game, 250_000).stdout)
