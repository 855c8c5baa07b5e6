"""Checks a loaded page as a phone in the dark and as a wide screen in the light."""

from axe_playwright_python.base import AXE_SCRIPT
from playwright.sync_api import expect

PHONE = {"width": 360, "height": 800}
WIDE = {"width": 1280, "height": 800}
# axe's default is every rule of WCAG 2.1 A and AA, and its best practices. Only these depend on the look.
LOOK = {"runOnly": ["color-contrast", "link-in-text-block", "scrollable-region-focusable"]}
VIEWS = [(PHONE, "dark", {}), (WIDE, "light", LOOK)]
AUDIT = """async options => {
    const found = await axe.run({...options, resultTypes: ["violations"]});
    const faults = found.violations.flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html}`));
    const excess = document.documentElement.scrollWidth - innerWidth;
    return excess > 0 ? [...faults, `scrolls sideways by ${excess} px`] : faults;
}"""


def faults(page):
    page.wait_for_load_state()
    page.evaluate(AXE_SCRIPT)
    size, found = page.viewport_size, []
    for viewport, scheme, options in VIEWS:
        page.set_viewport_size(viewport)
        page.emulate_media(color_scheme=scheme)
        found += [f"{page.url} ({scheme}) {fault}" for fault in page.evaluate(AUDIT, options)]
    page.set_viewport_size(size)
    return found


def check(page, heading):
    expect(page.locator("h1")).to_contain_text(heading)
    assert faults(page) == []
