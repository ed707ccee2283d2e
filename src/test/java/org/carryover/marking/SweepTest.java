package org.carryover.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carryover.RandomProblems;
import org.carryover.RandomStructures;
import org.carryover.Samples;
import org.carryover.analysis.Stability;
import org.carryover.course.Course;
import org.carryover.course.Lesson;
import org.carryover.methods.Agreement;
import org.carryover.methods.Method;
import org.carryover.methods.Methods;
import org.carryover.structure.Problem;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.Scope;
import org.carryover.worksheet.Value;
import org.carryover.worksheet.Worksheet;
import org.junit.jupiter.api.Test;

/** Simulated students, on random structures, under every method that is listed and applies. */
class SweepTest {
    @Property(tries = 120, seed = "8", edgeCases = EdgeCasesMode.NONE)
    void aStudentWhoCarriesThreeFiguresIsNeverMarkedWrong(
            @ForAll long seed, @ForAll boolean roundsTerms, @ForAll boolean skipsCells) {
        forEachMethod(seed, (exercise, problem) -> {
            Map<String, String> entries = new Student(exercise.sheet(Map.of()), roundsTerms, Map.of()).entries();
            var random = new Random(seed);
            entries.keySet().removeIf(id -> skipsCells && random.nextInt(3) > 0);
            var work = new MarkedWork(exercise, entries, Comma.THOUSANDS);
            // A slip of rounding can move a root out of reach, and then there is nothing to enter.
            entries.entrySet().stream()
                    .filter(entry -> !entry.getValue().contains("NaN"))
                    .forEach(entry -> assertThat(
                                    work.of(entry.getKey()).orElseThrow().verdict())
                            .as(() -> problem + entry)
                            .isEqualTo(Verdict.RIGHT));
        });
    }

    @Property(tries = 150, seed = "9", edgeCases = EdgeCasesMode.NONE)
    void oneCataloguedMistakeCostsOnlyItsOwnCell(@ForAll long seed) {
        var random = new Random(seed);
        forEachMethod(seed, (exercise, problem) -> {
            Worksheet sheet = exercise.sheet(Map.of());
            var byId = new TreeMap<String, List<Map.Entry<Cell, Mistake>>>();
            sheet.cells()
                    .forEach(cell -> cell.mistakes().stream()
                            .filter(mistake -> !mistake.isExcused())
                            .forEach(mistake -> byId.computeIfAbsent(mistake.id(), id -> new ArrayList<>())
                                    .add(Map.entry(cell, mistake))));
            for (List<Map.Entry<Cell, Mistake>> places : byId.values()) {
                if (random.nextInt(3) == 0) {
                    var slip = places.get(random.nextInt(places.size()));
                    assertOnlySlipIsWrong(exercise, sheet, slip.getKey(), slip.getValue(), problem);
                }
            }
        });
    }

    @Property(tries = 80, seed = "10", edgeCases = EdgeCasesMode.NONE)
    void everyDiagnosisReproducesItsEntry(@ForAll long seed) {
        var random = new Random(seed);
        forEachMethod(seed, (exercise, problem) -> {
            Worksheet sheet = exercise.sheet(Map.of());
            var entries = new HashMap<String, String>();
            for (Cell cell : sheet.cells()) {
                if (cell.isAsked()
                        && cell.choice().isEmpty()
                        && cell.value() instanceof Value.Scalar
                        && random.nextInt(12) == 0) {
                    entries.put(
                            cell.id(),
                            Student.typed(cell.value()
                                    .times(List.of(-1.0, 2.0, 0.5, 10.0, 4 * random.nextDouble() - 2)
                                            .get(random.nextInt(5)))));
                }
            }
            var work = new MarkedWork(exercise, entries, Comma.THOUSANDS);
            entries.forEach((id, typed) -> work.of(id)
                    .orElseThrow()
                    .diagnoses()
                    .forEach(diagnosis ->
                            assertReproduces(work, Samples.cell(work.sheet(), id), typed, diagnosis, problem)));
        });
    }

    @Property(tries = 15, seed = "11", edgeCases = EdgeCasesMode.NONE)
    void markingEntryByEntryGivesWhatMarkingAtOnceDoes(@ForAll long seed) {
        var random = new Random(seed);
        forEachMethod(seed, (exercise, problem) -> {
            var paper = new Paper(exercise, Map.of());
            List<Cell> cells = paper.sheet.cells().stream()
                    .filter(cell -> cell.choice().isEmpty())
                    .toList();
            var typed = new HashMap<String, String>();
            var revised = new Marking(paper, typed, Comma.THOUSANDS, Set.of(), false);
            for (int i = 0; i < 25; i++) {
                Cell cell = cells.get(random.nextInt(cells.size()));
                String text = Arrays.asList(
                                null,
                                "?",
                                Student.typed(cell.value()),
                                Student.typed(cell.value().times(1.3)))
                        .get(random.nextInt(4));
                typed.compute(cell.id(), (id, old) -> text);
                revised.revise(cell, text);
                revised.of(cells.get(random.nextInt(cells.size())));
            }
            var fresh = new Marking(paper, typed, Comma.THOUSANDS, Set.of(), false);

            assertThat(cells)
                    .as(problem)
                    .allMatch(cell -> revised.of(cell).equals(fresh.of(cell))
                            && revised.valueOf(cell).equals(fresh.valueOf(cell)));
        });
    }

    private static void assertOnlySlipIsWrong(
            Exercise exercise, Worksheet sheet, Cell cell, Mistake mistake, String problem) {
        var student = new Student(sheet, false, Map.of(cell, mistake.rival()));
        // A slip of sign can be right working for the opposite unit load, so the student states such choices.
        var entries = new HashMap<>(student.entries());
        sheet.steps().stream()
                .filter(step -> step.round().isEmpty())
                .flatMap(step -> step.cells().stream())
                .filter(each -> each.value() instanceof Value.Pick && !each.isQuiz())
                .forEach(each -> entries.put(each.id(), ((Value.Pick) each.value()).alternative()));
        var work = new MarkedWork(exercise, entries, Comma.THOUSANDS);
        // On an arc, a slip can give an expression that is too long to type.
        if (work.of(cell.id()).orElseThrow().verdict() == Verdict.UNREADABLE) {
            return;
        }
        String slip = problem + mistake.id() + " at " + cell + " = "
                + student.entries().get(cell.id());
        assertThat(student.entries().keySet().stream()
                        .filter(id -> work.of(id).orElseThrow().verdict() == Verdict.WRONG))
                .as(slip)
                .isSubsetOf(cell.id());
        double off = Math.abs(student.valueOf(cell).number()
                - cell.formula().evaluate(student).number());
        // Where large terms cancel, honest rounding can reach as far as the slip does.
        double rounding = work.sheet()
                .cell(cell.id())
                .map(same -> Rounding.slack(
                                same.formula(), (OwnNumbers) work.marking().numbers())
                        .number())
                .orElse(0.0);
        // The student also rounds the cells that the sheet supplies, which no marker can see. Then no name is owed.
        double slipped = mistake.rival().evaluate(student).number();
        boolean traceable = work.sheet().cell(cell.id()).stream()
                .flatMap(same -> same.mistakes().stream())
                .filter(same -> same.id().equals(mistake.id()))
                .anyMatch(same ->
                        Math.abs(same.rival().evaluate(work.marking().numbers()).number() - slipped)
                                <= 0.005 * Math.abs(slipped));
        if (off > 0.1 * sheet.sizeOf(cell.measure()) + rounding
                && (traceable || mistake.rival().leaves(Cell.class).stream().allMatch(Cell::isAsked))
                && Math.abs(student.valueOf(cell).number() - cell.number()) > off / 2) {
            assertThat(work.of(cell.id()).orElseThrow().diagnoses())
                    .as(slip)
                    .extracting(Diagnosis::id)
                    .contains(mistake.id());
        }
    }

    /** What the named mistake gives is worked out again here, from its own definition. */
    private static void assertReproduces(
            MarkedWork work, Cell cell, String typed, Diagnosis diagnosis, String problem) {
        Scope own = work.marking().numbers();
        double entry = Double.parseDouble(typed);
        double worked = cell.formula().evaluate(own).number();
        double place = Math.pow(10, Math.floor(Math.log10(Math.abs(entry))) - 2);
        double allowed = 0.03 * Math.abs(entry)
                + 0.002 * work.sheet().sizeOf(cell.measure().kind());
        String told = problem + cell + " = " + typed + ": " + diagnosis.id();
        List<Mistake> rivals = diagnosis.source().mistakes().stream()
                .filter(mistake -> mistake.id().equals(diagnosis.id()))
                .toList();
        switch (diagnosis.id()) {
            case "sign" -> assertThat(entry).as(told).isCloseTo(-worked, within(allowed));
            case "power-of-ten" ->
                assertThat(Math.IEEEremainder(Math.log10(entry / worked), 1))
                        .as(told)
                        .isCloseTo(0, within(0.01));
            case "swapped-digits" ->
                assertThat(Stream.of(Math.floor(Math.abs(worked) / place), Math.ceil(Math.abs(worked) / place))
                                .map(SweepTest::sortedDigits))
                        .as(told)
                        .contains(sortedDigits(Math.abs(entry) / place));
            case "neighbour" ->
                assertThat(work.sheet().cells())
                        .as(told)
                        .anyMatch(other -> !other.equals(cell)
                                && Stream.of(own.valueOf(other), other.value(), diagnosis.gives())
                                        .anyMatch(value -> Math.abs(value.number() - entry) <= allowed));
            case "stopped-early" -> assertThat(entry).as(told).isCloseTo(worked, within(allowed));
            default ->
                assertThat(rivals)
                        .as(told)
                        .anyMatch(mistake -> Math.abs((diagnosis.source().equals(cell)
                                                        ? mistake.rival().evaluate(own)
                                                        : diagnosis.gives())
                                                .number()
                                        - entry)
                                <= allowed);
        }
    }

    private static List<Integer> sortedDigits(double whole) {
        return Long.toString(Math.round(whole))
                .chars()
                .filter(digit -> digit != '0')
                .sorted()
                .boxed()
                .toList();
    }

    private static void forEachMethod(long seed, BiConsumer<Exercise, String> check) {
        var random = new Random(seed);
        for (String yaml : List.of(
                RandomProblems.any(random),
                RandomStructures.determinate(random),
                RandomStructures.indeterminate(random))) {
            Problem problem = Samples.problem(yaml);
            // The first sort has many redundants, which would make a force method's sheet too long for a quick test.
            int degree = Stability.of(problem.structure()).staticDegree();
            List<Method> applying = Methods.taking(problem).stream()
                    .filter(method -> Agreement.fitsWithoutAreas(yaml, method.id()))
                    .filter(method -> degree <= 3
                            || !List.of("force-method", "least-work").contains(method.id()))
                    .toList();
            assertThat(applying).isNotEmpty();
            for (Method method : applying) {
                Map<String, String> options = RandomProblems.options(method, problem, random);
                check.accept(new Exercise(problem, method, options), yaml + method.id() + " " + options + "\n");
            }
        }
    }

    /** The short exercises have no random form, so the lessons stand in. */
    @Test
    void everyLessonAcceptsAThreeFigureStudentAndChargesEachSlipOnce() {
        for (Lesson lesson : Course.builtIn().lessons()) {
            var exercise = new Exercise(
                    lesson.file().problem(),
                    lesson.file().method(),
                    lesson.file().options());
            Worksheet sheet = exercise.sheet(Map.of());
            Map<String, String> entries = new Student(sheet, true, Map.of()).entries();
            var work = new MarkedWork(exercise, entries, Comma.THOUSANDS);
            assertThat(entries.keySet())
                    .as(lesson.id())
                    .allMatch(id -> work.of(id).orElseThrow().verdict() == Verdict.RIGHT);
            if (lesson.file().problem().drill() != null) {
                sheet.cells()
                        .forEach(cell -> cell.mistakes()
                                .forEach(
                                        mistake -> assertOnlySlipIsWrong(exercise, sheet, cell, mistake, lesson.id())));
            }
        }
    }
}
