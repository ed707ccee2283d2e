package org.carryover.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.carryover.classroom.Account;
import org.carryover.classroom.Assignment;
import org.carryover.classroom.Campus;
import org.carryover.classroom.School;
import org.carryover.marking.Comma;
import org.carryover.marking.Guided;
import org.carryover.marking.Student;
import org.carryover.worksheet.Cell;

/** What one student will do on a guided sheet, worked out beforehand. Every tenth value is first entered wrong. */
record Script(Account student, String session, List<Move> moves) {
    /** With no entries it goes on to the next step. */
    record Move(Map<String, String> entries) {
        String type() {
            return entries.isEmpty() ? "advance" : "enter";
        }
    }

    static Script of(Campus campus, Account student, Assignment set) {
        var attempt = new Guided(campus.work(student, set).exercise(), Comma.THOUSANDS);
        var moves = new ArrayList<Move>();
        while (!attempt.isFinished()) {
            Cell cell = Student.nextIn(attempt).orElse(null);
            if (cell == null) {
                attempt.advance();
                moves.add(new Move(Map.of()));
            } else {
                String right = Student.answer(attempt, cell);
                if (cell.index() % 10 == 9 && cell.choice().isEmpty()) {
                    moves.add(new Move(Map.of(cell.id(), "2*(" + right + ")")));
                }
                attempt.enter(cell, right);
                assertThat(Student.nextIn(attempt))
                        .as("%s = %s is taken", cell, right)
                        .isNotEqualTo(Optional.of(cell));
                moves.add(new Move(Map.of(cell.id(), right)));
            }
        }
        return new Script(student, campus.school.accounts().openSession(student), moves);
    }

    /** How many of the moves the database holds. It checks that they are these moves, in order. */
    int stored(School school, Campus campus, Assignment set) {
        String place = school.classes().roster(campus.teacher, campus.first.id()).stream()
                .filter(each -> student.id().equals(each.account()))
                .findFirst()
                .orElseThrow()
                .id();
        List<Move> held = school.marks().moves(campus.teacher, set.id(), place).stream()
                .map(move -> new Move(move.entries()))
                .toList();
        assertThat(held).isEqualTo(moves.subList(0, held.size()));
        return held.size();
    }
}
