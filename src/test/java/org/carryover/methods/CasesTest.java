package org.carryover.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.carryover.Samples;
import org.carryover.course.Course;
import org.carryover.course.Finding;
import org.carryover.course.ProblemFile;
import org.carryover.course.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The worked cases, whose expected values come from outside this project's code. */
class CasesTest {
    static Stream<Path> straightMembered() {
        return Samples.filesIn(Samples.CASES, ".yaml").stream()
                .filter(file -> ProblemFile.read(file).problem().structure().members().stream()
                        .allMatch(member -> member.curve() == null));
    }

    static Stream<Path> forDistribution() {
        return straightMembered().filter(file -> TextFile.read(file).contains("moment-distribution"));
    }

    @ParameterizedTest
    @MethodSource("straightMembered")
    void passUnderTheReferenceSolver(Path file) {
        assertPasses(file, "exact");
    }

    @ParameterizedTest
    @MethodSource("forDistribution")
    void passUnderMomentDistribution(Path file) {
        assertPasses(file, "moment-distribution");
    }

    @Test
    void everyLessonSolvesAndMeetsWhatItExpects() {
        assertThat(Course.builtIn().lessons())
                .hasSizeGreaterThanOrEqualTo(8)
                .allSatisfy(lesson -> assertThat(lesson.file().validate())
                        .extracting(Finding::status)
                        .containsOnly(Finding.Status.PASSED));
    }

    private static void assertPasses(Path file, String method) {
        String text = TextFile.read(file).replaceFirst("methods: \\[.*]", "methods: [" + method + "]");
        assertThat(ProblemFile.parse(text).validate()).singleElement().satisfies(finding -> {
            assertThat(finding.method()).isEqualTo(method);
            assertThat(finding.status()).as(finding.message().plain()).isEqualTo(Finding.Status.PASSED);
        });
    }
}
