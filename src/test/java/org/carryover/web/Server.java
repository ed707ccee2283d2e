package org.carryover.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.carryover.course.TextFile;

/** The packaged jar, running on a data folder of its own. */
final class Server implements AutoCloseable {
    final Path folder;
    private final List<String> settings;
    private Process process;
    String address;

    Server(String... settings) {
        this.settings = List.of(settings);
        try {
            folder = Files.createTempDirectory(Path.of("target"), "browser-test");
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        start(0);
    }

    /** Kills it outright, and starts it again at the same address. */
    void restart() {
        close();
        start(URI.create(address).getPort());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    /** Everything that it has printed since it last started. */
    String output() {
        return TextFile.read(folder.resolve("server.log"));
    }

    private void start(int port) {
        Path log = folder.resolve("server.log");
        var command = new ArrayList<>(List.of(
                App.JAVA, "-jar", "target/carryover.jar", "--server.port=" + port, "--carryover.data=" + folder));
        command.addAll(settings);
        try {
            process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            for (int wait = 0; wait < 600 && !process.waitFor(300, TimeUnit.MILLISECONDS); wait++) {
                Matcher running =
                        Pattern.compile("running at (http://127.0.0.1:\\d+/)").matcher(TextFile.read(log));
                if (running.find()) {
                    address = running.group(1);
                    return;
                }
            }
            throw new IllegalStateException("The app did not start:\n" + TextFile.read(log));
        } catch (IOException | InterruptedException failed) {
            throw new IllegalStateException(failed);
        }
    }
}
