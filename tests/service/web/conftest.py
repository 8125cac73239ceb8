import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.server import PATIENCE_SECONDS


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium")
    if path is None:
        pytest.skip("the page's tests need Chromium (Debian: apt-get install chromium)")
    expect.set_options(timeout=1000 * PATIENCE_SECONDS)
    # Playwright keeps an event loop running in this thread, so it must end with the module.
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser):
    """Fails a test in which the page throws, breaks its own content policy, or asks another host for anything."""
    faults = []
    with browser.new_context(permissions=["clipboard-read", "clipboard-write"]) as context:
        context.set_default_timeout(1000 * PATIENCE_SECONDS)
        context.route(
            lambda url: "://127.0.0.1:" not in url, lambda route: (faults.append(route.request.url), route.abort())
        )
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        yield page
    assert not faults
