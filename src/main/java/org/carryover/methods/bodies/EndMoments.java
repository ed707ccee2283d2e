package org.carryover.methods.bodies;

import static org.carryover.worksheet.Formulas.ZERO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.carryover.methods.steps.Convention;
import org.carryover.methods.steps.Rivals;
import org.carryover.methods.steps.Sketch;
import org.carryover.structure.End;
import org.carryover.structure.Member;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Mistake;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;

/** The moments on the members' ends, by a cut just inside each. */
public final class EndMoments {
    private static final Skill ENDS = new Skill("statics.skill.end-moments");

    private EndMoments() {}

    /** Writes one step. Every link of the case must be known. */
    public static void write(LoadCase real, Convention convention) {
        write(real.sheet(), convention, end -> {
            Cut cut = Cut.at(real, end);
            int sign = convention.sign() * (end.equals(end.member().leftEnd()) ? 1 : -1);
            Rivals rivals = end.isHinged() ? new Rivals(ZERO) : cut.bendingRivals(sign);
            return sign < 0 && !end.isHinged()
                    ? rivals.or(
                            Mistake.of("sagging-for-end-moment", cut.bending(), end, end.label(), convention.name()))
                    : rivals;
        });
    }

    /** Writes the same step from moments that are found another way, and are in the sheet's convention. */
    public static Map<End, Cell> write(SheetWriter sheet, Convention convention, Function<End, Rivals> momentAt) {
        var moments = new HashMap<End, Cell>();
        var marks = new ArrayList<Mark>(List.of(Mark.Layer.FREE_BODIES, Mark.Layer.LOADS));
        for (Member member : sheet.structure().members()) {
            for (End end : member.isBar()
                    ? List.<End>of()
                    : List.of(member.leftEnd(), member.leftEnd().opposite())) {
                Cell moment = momentAt.apply(end)
                        .writeTo(sheet.cell("moment." + end.id(), Symbol.of("M", end.label()), Kind.END_MOMENT, ENDS)
                                .at(end));
                moments.put(end, moment);
                marks.add(new Mark.Couple(end, moment.symbol(), convention.convert(moment)));
            }
        }
        sheet.step("statics.ends")
                .say("statics.ends.text", convention.name())
                .showing(() -> List.of(Sketch.drawing("steps.figure.free-bodies", marks.stream())));
        return moments;
    }
}
