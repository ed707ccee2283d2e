package org.carryover;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carryover.course.ProblemFile;
import org.carryover.marking.Comma;
import org.carryover.marking.Diagnosis;
import org.carryover.marking.Exercise;
import org.carryover.marking.Judgement;
import org.carryover.marking.Unaided;
import org.carryover.methods.Methods;
import org.carryover.render.Notation;
import org.carryover.render.Numbers;
import org.carryover.render.Working;
import org.carryover.structure.Problem;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Scope;
import org.carryover.worksheet.Worksheet;

/** The worked cases in the test resources, and short ways to read and solve a problem. */
public final class Samples {
    public static final Path CASES = Path.of("src/test/resources/cases");
    public static final Path MARKING = Path.of("src/test/resources/marking");

    private Samples() {}

    public static List<Path> filesIn(Path folder, String suffix) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public static Problem problem(String yaml) {
        return ProblemFile.parse(yaml).problem();
    }

    public static Problem named(String name) {
        return ProblemFile.read(CASES.resolve(name + ".yaml")).problem();
    }

    /** Each option is given as "name=value". */
    public static Exercise distribution(Problem problem, String... options) {
        return new Exercise(
                problem,
                Methods.named("moment-distribution"),
                Arrays.stream(options)
                        .map(option -> option.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    public static Worksheet distributed(Problem problem, String... options) {
        return distribution(problem, options).sheet(Map.of());
    }

    public static Worksheet exact(Problem problem) {
        return Methods.named("exact").write(problem, Map.of());
    }

    public static Cell cell(Worksheet sheet, String id) {
        return sheet.cell(id).orElseThrow(() -> new AssertionError("No cell " + id));
    }

    public static double value(Worksheet sheet, String id) {
        return cell(sheet, id).number();
    }

    /** Each setting is "name=value": an option if the method has one of that name, and otherwise a choice. */
    public static Worksheet worked(String method, Problem problem, String... settings) {
        Map<String, String> all = Arrays.stream(settings)
                .map(setting -> setting.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return Methods.named(method).write(problem, all, all);
    }

    public static Problem lesson(String id) {
        return ProblemFile.read(Path.of("lessons", id, "problem.yaml")).problem();
    }

    /** A cell's value as the text sheet prints it. */
    public static String printed(Worksheet sheet, String id) {
        return new Working(Notation.PLAIN, new Numbers(sheet), Scope.TRUE).value(cell(sheet, id));
    }

    /** The verdict on one entry, or the mistakes that it is put down to. */
    public static String marked(String method, Problem problem, String id, String entry) {
        var work = new Unaided(new Exercise(problem, Methods.named(method), Map.of()), Comma.THOUSANDS);
        work.check(Map.of(id, entry));
        Judgement judgement = work.judgement(cell(work.sheet(), id)).orElseThrow();
        return judgement.diagnoses().isEmpty()
                ? judgement.verdict().id()
                : judgement.diagnoses().stream().map(Diagnosis::id).collect(Collectors.joining(" "));
    }

    /** A fixed-ended beam under a distributed load on every span. */
    public static String beam(int spans) {
        var text = new StringBuilder("joints: {J0: [0, 0]");
        IntStream.rangeClosed(1, spans).forEach(i -> text.append(", J%d: [%d, 0]".formatted(i, 6 * i + i % 2)));
        return text + "}\nmembers: [" + joined(spans, i -> "J%dJ%d".formatted(i, i + 1)) + "]\nsupports: {"
                + joined(spans + 1, i -> "J%d: %s".formatted(i, i % spans == 0 ? "fixed" : "roller")) + "}\nloads: ["
                + joined(spans, i -> "{member: J%dJ%d, distributed: %d}".formatted(i, i + 1, 10 + 5 * (i % 3))) + "]\n";
    }

    /** A frame on fixed feet, with a load on every beam and wind at every floor. */
    public static String frame(int storeys, int bays) {
        int across = bays + 1;
        IntFunction<String> beam = i -> "b%d".formatted(i);
        return "joints: {"
                + joined((storeys + 1) * across, i -> "J%d: [%d, %d]".formatted(i, 6 * (i % across), 4 * (i / across)))
                + "}\nmembers: {"
                + joined(storeys * across, i -> "c%d: {from: J%d, to: J%d}".formatted(i, i, i + across)) + ", "
                + joined(
                        storeys * bays,
                        i -> beam.apply(i)
                                + ": {from: J%d, to: J%d, I: 2}"
                                        .formatted(i + i / bays + across, i + i / bays + across + 1))
                + "}\nsupports: {"
                + joined(across, i -> "J%d: fixed".formatted(i)) + "}\nloads: ["
                + joined(
                        storeys * bays,
                        i -> "{member: " + beam.apply(i) + ", distributed: %d}".formatted(15 + 5 * (i % 2)))
                + ", "
                + joined(storeys, i -> "{joint: J%d, force: 20, direction: right}".formatted((i + 1) * across)) + "]\n";
    }

    private static String joined(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
    }
}
