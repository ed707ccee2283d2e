package org.carryover.web;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Playwright;
import java.util.Map;

/** The packaged jar and one browser, started once for all the browser tests and stopped with them. */
final class App {

    static final String ADDRESS = new Server().address;
    static final Browser BROWSER = Chromium.launch(
            Playwright.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1"))));

    private App() {}
}
