package org.carryover.methods.bodies;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.carryover.methods.steps.Choices;
import org.carryover.methods.steps.Sketch;
import org.carryover.structure.Centreline;
import org.carryover.structure.End;
import org.carryover.structure.Member;
import org.carryover.structure.Structure;
import org.carryover.structure.Text;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Step;

/** Divides the members that bend into portions, and settles the end that each member's variable runs from. */
public final class Portions {
    private static final Skill ORIGINS = new Skill("bodies.skill.origins");

    private Portions() {}

    /** With no step of its own. The portions also end where these actions are. */
    public static List<Stretch> from(Structure structure, Function<Member, End> origin, List<Action> stops) {
        return structure.members().stream()
                .filter(member -> !member.isBar())
                .flatMap(member -> Stretch.along(
                        structure,
                        origin.apply(member),
                        stops.stream()
                                .filter(stop -> stop.on().equals(member))
                                .map(Action::station)
                                .toList())
                        .stream())
                .toList();
    }

    /** Lets the student pick each origin, in one step. A truss has no portions, and gets no step. */
    public static List<Stretch> chosen(SheetWriter sheet, Function<Member, End> usual, List<Action> stops) {
        List<Stretch> stretches = from(sheet.structure(), member -> choose(sheet, usual.apply(member)), stops);
        if (!stretches.isEmpty()) {
            sheet.step("bodies.origins")
                    .say("bodies.origins.text")
                    .showing(() -> List.of(Sketch.drawing(
                            "steps.figure.problem", Stream.of(Mark.Layer.LOADS, Mark.Layer.DIMENSIONS))));
        }
        return stretches;
    }

    /** The sentences that say what is positive, and how a curve is measured. */
    public static Step.Draft explain(Step.Draft step, List<Stretch> stretches) {
        boolean level = stretches.stream()
                .allMatch(each ->
                        each.member().curve() == null && each.origin().axis().y() == 0);
        return step.say(level ? "bodies.signs.beam" : "bodies.signs.frame")
                .sayIf(stretches.stream().anyMatch(each -> each.line() instanceof Centreline.Arc), "bodies.signs.arc")
                .sayIf(
                        stretches.stream().anyMatch(each -> each.line() instanceof Centreline.Parabola),
                        "bodies.signs.parabola");
    }

    private static End choose(SheetWriter sheet, End usual) {
        End left = usual.member().leftEnd();
        var choice = new Choices<End>(sheet, "origin." + left.id());
        for (End end : List.of(left, left.opposite())) {
            choice.allow(end.near().name(), Text.verbatim(end.near().name()), end);
        }
        return choice.decide(
                ORIGINS,
                Text.of("bodies.origins.question", left.label()),
                usual.near().name());
    }
}
