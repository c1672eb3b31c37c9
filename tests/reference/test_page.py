import subprocess
import unittest

from support.program import BRIGHTCADE, ROOT


class ComponentPage(unittest.TestCase):
    def test_the_page_matches_the_declarations(self):
        generated = subprocess.check_output([BRIGHTCADE.with_name("component_reference")], text=True)
        self.assertTrue(
            generated == (ROOT / "docs/components.md").read_text("utf-8"),
            "The page is stale. Run: build/component_reference > docs/components.md",
        )
