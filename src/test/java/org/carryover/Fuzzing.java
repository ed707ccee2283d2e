package org.carryover;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.carryover.classroom.RosterFile;
import org.carryover.course.Draft;
import org.carryover.course.ProblemFile;
import org.carryover.course.Share;
import org.carryover.course.TextFile;
import org.carryover.marking.Comma;
import org.carryover.marking.Entry;
import org.carryover.render.Notation;
import org.carryover.render.Working;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Refusal;
import org.carryover.structure.Text;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Worksheet;

/** Targets for Jazzer. Each reader must give a result or a message, whatever it is fed. */
public final class Fuzzing {
    private static final int SECONDS_EACH = Integer.getInteger("seconds", 60);
    private static final List<Worksheet> SHEETS = List.of(
            Samples.worked("slope-deflection", Samples.problem(Samples.frame(1, 1))),
            Samples.worked("virtual-work", Samples.problem("""
                    joints: {A: [0, 0], B: [3, 3]}
                    members: {AB: {circle: [0.87868, 2.12132]}}
                    supports: {A: fixed}
                    loads: [{joint: B, force: 10}]
                    find: {d: {displacement: B}}
                    """)));

    private Fuzzing() {}

    /** What it finds is left in {@code target/fuzz}, and belongs among the tests of the reader that failed. */
    public static void run() throws IOException {
        Map<String, String> samples =
                Map.of("Quantity", "", "Entries", "", "File", Samples.CASES.toString(), "Link", "", "Roster", "");
        for (String target : new TreeSet<>(samples.keySet())) {
            Path corpus = Files.createDirectories(Path.of("target/fuzz", target));
            Files.writeString(
                    corpus.resolve("start"),
                    switch (target) {
                        case "Link" ->
                            "{\"problem\":\"joints: {A: [0, 0], B: [4, 0]}\\nmembers: [AB]\",\"seed\":\"1\",\"units\":\"us\",\"method\":\"exact\",\"options\":{\"a\":\"b\"},\"mode\":\"\",\"step\":0}";
                        case "Roster" -> "Student,ID,SIS User ID,Email\n\"Lee, Ann\",1,2,a@b\n";
                        default -> "-1,5e3/8 kN*m2 + sqrt(2)x^2 sin θ EIθB";
                    });
            boolean clean = Programs.succeeds(Stream.of(
                            Programs.JAVA,
                            "-Xmx256m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            "com.code_intelligence.jazzer.Jazzer",
                            "--target_class=" + Fuzzing.class.getName() + "$" + target,
                            "--instrumentation_includes=org.carryover.**",
                            "--keep_going=10",
                            "--reproducer_path=target/fuzz",
                            "-artifact_prefix=target/fuzz/",
                            "-max_total_time=" + SECONDS_EACH,
                            "-timeout=60",
                            "-max_len=4000",
                            corpus.toString(),
                            samples.get(target))
                    .filter(argument -> !argument.isEmpty())
                    .toArray(String[]::new));
            try (Stream<Path> left = Files.list(corpus.getParent())) {
                System.out.println("fuzz: " + target + (clean ? " ran" : " stopped") + "; findings so far: "
                        + left.filter(file -> file.getFileName().toString().matches("(crash|timeout|oom)-.*"))
                                .count());
            }
        }
    }

    private static void read(Runnable reader) {
        try {
            reader.run();
        } catch (InvalidInput | Refusal declined) {
            assertThat(declined.getMessage()).isNotBlank();
        }
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    public static final class Quantity {
        private Quantity() {}

        public static void fuzzerTestOneInput(byte[] bytes) {
            String quoted = new com.fasterxml.jackson.databind.node.TextNode(text(bytes)).toString();
            for (String load : List.of("force: %s, at: 1", "force: 1, at: %s", "force: 1, at: 1, direction: %s")) {
                read(() -> Samples.exact(Samples.problem(
                        "vary: {L: [2]}\njoints: {A: [0, 0], B: [4, 0]}\nmembers: [AB]\nsupports: {A: fixed}\nloads: [{member: AB, "
                                + load.formatted(quoted) + "}]")));
            }
        }
    }

    public static final class Entries {
        private Entries() {}

        public static void fuzzerTestOneInput(byte[] bytes) {
            for (Worksheet sheet : SHEETS) {
                for (Cell cell : sheet.cells().stream()
                        .collect(Collectors.toMap(
                                each -> List.of(each.measure(), each.range().isPresent()),
                                each -> each,
                                (first, later) -> first))
                        .values()) {
                    read(() -> Working.asTyped(
                            Notation.TEX,
                            cell,
                            Entry.read(
                                            text(bytes),
                                            cell,
                                            sheet.structure(),
                                            List.of(Comma.values()).get(bytes.length % Comma.values().length))
                                    .value()));
                }
            }
        }
    }

    public static final class File {
        private File() {}

        public static void fuzzerTestOneInput(byte[] bytes) {
            read(() -> Draft.of(TextFile.decode(bytes)).write());
            read(() -> {
                ProblemFile file = ProblemFile.parse(TextFile.decode(bytes));
                assertThat(ProblemFile.parse(Draft.of(file.text()).write().text())
                                .numbers())
                        .isEqualTo(file.numbers());
                file.lessonMethod().write(file.problem(), file.options());
            });
        }
    }

    /** The bytes are tried as a link, and as what a link holds. */
    public static final class Link {
        private Link() {}

        public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
            var packed = new ByteArrayOutputStream();
            try (var out = new DeflaterOutputStream(packed)) {
                out.write(bytes);
            }
            read(() -> Share.read(text(bytes)).file());
            read(() -> Share.read("1." + Base64.getUrlEncoder().encodeToString(packed.toByteArray()))
                    .file());
        }
    }

    public static final class Roster {
        private Roster() {}

        public static void fuzzerTestOneInput(byte[] bytes) {
            read(() -> RosterFile.read(bytes).faults().forEach(Text::plain));
        }
    }
}
