package org.carryover.classroom;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.carryover.render.CsvTable;

/** A gradebook as CSV, plain or in the form that a school's system imports. */
public enum Export {
    PLAIN("Name,Login,Email,ID number") {
        @Override
        List<String> identity(Student student) {
            return List.of(
                    student.line().name(),
                    student.login(),
                    student.line().email(),
                    student.line().idNumber());
        }

        @Override
        boolean knows(Student student) {
            return true;
        }
    },
    MOODLE("Name,ID number,Email address") {
        @Override
        List<String> identity(Student student) {
            return List.of(
                    student.line().name(),
                    student.line().idNumber(),
                    student.line().email());
        }

        @Override
        boolean knows(Student student) {
            return !student.line().email().isEmpty()
                    || !student.line().idNumber().isEmpty();
        }
    },
    CANVAS("Student,ID,SIS User ID,SIS Login ID,Section") {
        @Override
        List<String> identity(Student student) {
            RosterLine line = student.line();
            return List.of(line.name(), line.canvasId(), line.idNumber(), line.sisLogin(), line.section());
        }

        @Override
        boolean knows(Student student) {
            return !student.line().canvasId().isEmpty()
                    || !student.line().idNumber().isEmpty()
                    || !student.line().sisLogin().isEmpty();
        }
    };

    private final String headings;

    Export(String headings) {
        this.headings = headings;
    }

    abstract List<String> identity(Student student);

    abstract boolean knows(Student student);

    /** Those whom the system could not match. One of them would make Moodle give up, so they are left out of the file. */
    public List<Student> unmatched(Gradebook book) {
        return book.students().stream().filter(student -> !knows(student)).toList();
    }

    public String csv(Gradebook book) {
        // A spreadsheet needs the mark to know that the text is UTF-8.
        var text = new StringBuilder(this == PLAIN ? "\uFEFF" : "");
        try (var csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
            csv.printRecord(row(
                    List.of(headings.split(",", -1)),
                    book,
                    assignment -> CsvTable.asText(assignment.terms().title())));
            if (this == CANVAS) {
                csv.printRecord(row(
                        List.of("Points Possible", "", "", "", ""),
                        book,
                        assignment -> BigDecimal.valueOf(assignment.terms().points())
                                .stripTrailingZeros()
                                .toPlainString()));
            }
            for (Student student : book.students().stream().filter(this::knows).toList()) {
                csv.printRecord(row(
                        identity(student),
                        book,
                        assignment -> book.of(student, assignment).shown()));
            }
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        return text.toString();
    }

    private static List<String> row(List<String> first, Gradebook book, Function<Assignment, String> column) {
        return Stream.concat(
                        first.stream().map(CsvTable::asText),
                        book.assignments().stream().map(column))
                .toList();
    }
}
