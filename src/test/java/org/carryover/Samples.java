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
import org.carryover.marking.Exercise;
import org.carryover.methods.Methods;
import org.carryover.structure.Problem;
import org.carryover.worksheet.Cell;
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
}
