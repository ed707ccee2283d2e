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
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The worked cases, whose expected values come from outside this project's code. */
class CasesTest {
    /** Every file under the reference solver, and under each method that it lists. */
    static Stream<Arguments> cases() {
        return Samples.filesIn(Samples.CASES, ".yaml").stream().flatMap(file -> {
            String listed = TextFile.read(file).replaceAll("(?s).*methods: \\[([^]]*)].*", "$1");
            return Stream.concat(Stream.of("exact"), Stream.of(listed.split(", ")))
                    .distinct()
                    .map(id -> Arguments.of(file, id));
        });
    }

    @Test
    void everyLessonSolvesAndMeetsWhatItExpects() {
        assertThat(Course.builtIn().lessons())
                .hasSizeGreaterThanOrEqualTo(8)
                .allSatisfy(lesson -> assertThat(lesson.file().validate())
                        .extracting(Finding::status)
                        .containsOnly(Finding.Status.PASSED));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void passes(Path file, String method) {
        String text = TextFile.read(file).replaceFirst("methods: \\[.*]", "methods: [" + method + "]");
        assertThat(ProblemFile.parse(text).validate()).singleElement().satisfies(finding -> {
            assertThat(finding.method()).isEqualTo(method);
            assertThat(finding.status()).as(finding.message().plain()).isEqualTo(Finding.Status.PASSED);
        });
    }
}
