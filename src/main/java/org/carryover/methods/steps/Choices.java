package org.carryover.methods.steps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.carryover.structure.Text;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Choice;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;

/** One choice that is being put to the student: what each alternative stands for, and why some will not do. */
public final class Choices<T> {
    private final Map<String, T> allowed = new LinkedHashMap<>();
    private final List<Choice.Alternative> alternatives = new ArrayList<>();
    private final SheetWriter sheet;
    private final String id;

    public Choices(SheetWriter sheet, String id) {
        this.sheet = sheet;
        this.id = id;
    }

    public Choice.Alternative allow(String key, Text label, T meaning) {
        allowed.put(key, meaning);
        return add(new Choice.Alternative(key, label, null));
    }

    public Choice.Alternative refuse(String key, Text label, Choice.Objection why) {
        return add(new Choice.Alternative(key, label, why));
    }

    /** Writes the choice. It takes what the student chose, if that is allowed, and otherwise the usual alternative. */
    public T decide(Skill skill, Text question, String usual) {
        String taken = sheet.choiceAt(id).filter(allowed::containsKey).orElse(usual);
        write(skill, new Choice(question, alternatives), taken);
        return Objects.requireNonNull(allowed.get(taken));
    }

    /** Writes a question that has a right answer, and shapes nothing. */
    public void quiz(Skill skill, Text question, String answer) {
        write(skill, new Choice(question, alternatives, true), answer);
    }

    /** Lets an alternative be taken by a click on the figure. */
    public Mark target(Choice.Alternative alternative, Vec at) {
        return new Mark.Target(id, alternative, at, Vec.ZERO, "");
    }

    private void write(Skill skill, Choice choice, String taken) {
        sheet.cell(id, Symbol.of(""), Kind.CHOICE, skill).chosen(choice, new Formula.Chosen(taken));
    }

    private Choice.Alternative add(Choice.Alternative alternative) {
        alternatives.add(alternative);
        return alternative;
    }
}
