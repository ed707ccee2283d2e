package org.carryover.web;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.carryover.course.TextFile;

/** The packaged jar and one browser, started once for all the browser tests and stopped with them. */
final class App {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String ADDRESS = serve();
    static final Browser BROWSER = Chromium.launch(
            Playwright.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1"))));

    private App() {}

    private static String serve() {
        Path log = Path.of("target/browser-test-server.log");
        try {
            Process server = new ProcessBuilder(JAVA, "-jar", "target/carryover.jar", "--server.port=0")
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
            for (int wait = 0; wait < 600 && !server.waitFor(300, TimeUnit.MILLISECONDS); wait++) {
                Matcher address =
                        Pattern.compile("running at (http://127.0.0.1:\\d+/)").matcher(TextFile.read(log));
                if (address.find()) {
                    return address.group(1);
                }
            }
            throw new IllegalStateException("The app did not start:\n" + TextFile.read(log));
        } catch (IOException | InterruptedException failed) {
            throw new IllegalStateException(failed);
        }
    }
}
