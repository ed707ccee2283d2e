package org.carryover.methods.energy;

import static org.carryover.worksheet.Formulas.constant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.carryover.methods.bodies.Action;
import org.carryover.methods.bodies.Framework;
import org.carryover.methods.bodies.LoadCase;
import org.carryover.methods.bodies.Loading;
import org.carryover.methods.bodies.Outlines;
import org.carryover.methods.bodies.Pictures;
import org.carryover.methods.steps.Choices;
import org.carryover.methods.steps.Limits;
import org.carryover.methods.steps.Sketch;
import org.carryover.methods.work.Margin;
import org.carryover.methods.work.Probe;
import org.carryover.structure.Find;
import org.carryover.structure.Problem;
import org.carryover.structure.Refusal;
import org.carryover.structure.Text;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Choice;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Skill;
import org.carryover.worksheet.Symbol;

/** The movements that a problem asks for, and the steps that every energy method has for them. */
final class Wanted {
    private static final Skill LOAD = new Skill("energy.skill.load");
    private static final Skill PLACE = new Skill("bodies.skill.greatest");

    private final SheetWriter sheet;
    private final List<Probe> probes = new ArrayList<>();
    private final Map<String, Double> greatest = new HashMap<>();

    Wanted(SheetWriter sheet, Framework framework, List<Find> finds) {
        this.sheet = sheet;
        var margin = new Margin(framework, Loading.of(sheet.structure()));
        for (Find find : finds) {
            double station = margin.stationOf(find);
            probes.add(Probe.of(find, station));
            if (find instanceof Find.AtSection section && section.at().isEmpty()) {
                greatest.put(find.name(), station);
            }
        }
    }

    static void requireScope(Problem problem) {
        Limits.requireDeterminate(problem.structure());
        Limits.requireUprightLoadsOnCurves(problem.structure());
        if (Probe.movementsIn(problem).isEmpty()) {
            throw new Refusal("energy.nothing-wanted");
        }
    }

    List<Probe> probes() {
        return probes;
    }

    List<Action> stops() {
        return probes.stream().flatMap(probe -> probe.unit().stream()).toList();
    }

    /**
     * Asks which load measures a movement, in a step of its own.
     *
     * @param valid what each way of applying the right sort of load stands for, by the end of its label's key
     */
    <T> T choose(Probe probe, String key, Map<String, T> valid) {
        boolean atGreatest = greatest.containsKey(probe.name());
        if (atGreatest) {
            sheet.cell("find." + probe.name() + ".at", Symbol.of("x", probe.name()), Kind.LENGTH, PLACE)
                    .supplied(constant(greatest.getOrDefault(probe.name(), 0.0)));
        }
        var choice = new Choices<T>(sheet, "load." + probe.name());
        String right = nameOf(probe.sort());
        boolean onTwo = probe.sort() == Probe.Sort.PAIR || probe.sort() == Probe.Sort.CHORD;
        for (Probe.Sort sort : Probe.Sort.values()) {
            String name = nameOf(sort);
            if (sort == probe.sort()) {
                valid.forEach((way, meaning) ->
                        choice.allow(way, Text.of("energy.load." + name + "." + way, direction(probe, way)), meaning));
            } else if (sort == Probe.Sort.FORCE || (onTwo == (sort != Probe.Sort.COUPLE))) {
                choice.refuse(name, Text.of("energy.load." + name), Choice.Objection.of("load-for-" + right));
            }
        }
        T taken = choice.decide(
                LOAD, Text.of(key + ".question"), valid.keySet().iterator().next());
        sheet.step(key, probe.name())
                .say("energy.wanted." + right, probe.name(), probe.where(), direction(probe, ""))
                .sayIf(atGreatest, "energy.wanted.greatest")
                .say(key + ".text")
                .showing(() -> List.of(Sketch.drawing(
                        "steps.figure.problem",
                        probe.unit().stream()
                                .map(action -> new Mark.Point(action.at().base(), "")),
                        Mark.Layer.LOADS,
                        Mark.Layer.DIMENSIONS)));
        return taken;
    }

    /** The deflected shape, after the forces that cause it. */
    static List<Panel> outcome(LoadCase real) {
        Panel forces = real.framework().structure().isTruss()
                ? Sketch.drawing("bodies.bars", Pictures.found(real).stream(), Mark.Layer.LOADS)
                : Outlines.bending(real, Text.of("steps.figure.bending"));
        return List.of(Sketch.deflected(), forces);
    }

    private static String nameOf(Probe.Sort sort) {
        return sort.name().toLowerCase(Locale.ROOT);
    }

    private static Text direction(Probe probe, String way) {
        Vec along = probe.unit().get(0).direction();
        return along == null ? Text.verbatim("") : Sketch.inWords(along.times(way.equals("against") ? -1 : 1));
    }
}
