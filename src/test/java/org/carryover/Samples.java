package org.carryover;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
}
