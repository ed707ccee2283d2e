package org.carryover.methods.distribution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.carryover.methods.steps.DisplacementDiagram;
import org.carryover.methods.steps.Overhangs;
import org.carryover.methods.steps.Sways;
import org.carryover.structure.Member;
import org.carryover.structure.Refusal;
import org.carryover.structure.Structure;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.SheetWriter;

/**
 * Members that drift together, and independently of all others.
 *
 * @param number from 1 at the ground
 * @param senses 1 for each member whose chord turns clockwise when the storey drifts, and −1 for the others
 * @param loads the work that the loads do when this storey alone drifts by one unit
 * @param loadsAtJoints the same, without the loads along its own members
 */
record Storey(int number, Map<Member, Integer> senses, Formula loads, Formula loadsAtJoints) {
    /**
     * From the ground up.
     *
     * @throws Refusal unless the frame is rectangular, and each member that drifts belongs to one storey
     */
    static List<Storey> allIn(Structure structure) {
        var overhangs = new Overhangs(structure);
        for (Member member : structure.members()) {
            if (!overhangs.contains(member) && member.axis().x() * member.axis().y() != 0) {
                throw new Refusal("kani.sloping", member.name());
            }
        }
        var sways = new Sways(structure, overhangs, joint -> false);
        var scrap = new SheetWriter(structure, Map.of());
        List<DisplacementDiagram> diagrams = sways.restraints().stream()
                .map(prop -> DisplacementDiagram.unitSway(scrap, sways, prop, "", ""))
                .toList();
        Map<List<Long>, Map<Member, Integer>> groups = byDrift(structure, diagrams);
        if (groups.size() != diagrams.size()) {
            throw new Refusal("kani.no-storeys");
        }
        if (groups.isEmpty()) {
            return List.of();
        }
        RealMatrix modes = MatrixUtils.inverse(new Array2DRowRealMatrix(groups.keySet().stream()
                .map(drifts -> drifts.stream().mapToDouble(Long::doubleValue).toArray())
                .toArray(double[][]::new)));
        var storeys = new ArrayList<Storey>();
        for (Map<Member, Integer> senses : groups.values()) {
            DisplacementDiagram alone = DisplacementDiagram.combinedSway(scrap, sways, modes.getColumn(storeys.size()));
            storeys.add(new Storey(
                    storeys.size() + 1,
                    senses,
                    alone.workOfLoads(),
                    alone.workOfLoads(member -> !senses.containsKey(member))));
        }
        return storeys;
    }

    /** The members that drift, by their drifts in the unit sways, taking opposite drifts as the same. */
    private static Map<List<Long>, Map<Member, Integer>> byDrift(
            Structure structure, List<DisplacementDiagram> diagrams) {
        var groups = new LinkedHashMap<List<Long>, Map<Member, Integer>>();
        Comparator<Member> upwards =
                Comparator.comparingDouble(member -> member.leftEnd().far().at().y());
        for (Member member : structure.members().stream()
                .sorted(upwards.thenComparingDouble(
                        each -> each.leftEnd().near().at().x()))
                .toList()) {
            List<Long> drifts = diagrams.stream()
                    .map(diagram -> Math.round(diagram.driftOf(member).number()))
                    .toList();
            if (diagrams.stream()
                    .mapToDouble(diagram -> diagram.driftOf(member).number())
                    .anyMatch(drift -> drift != Math.rint(drift))) {
                throw new Refusal("kani.rides", member.name());
            }
            List<Long> opposite = drifts.stream().map(drift -> -drift).toList();
            if (!drifts.equals(opposite)) {
                int sense = groups.containsKey(opposite) ? -1 : 1;
                groups.computeIfAbsent(sense < 0 ? opposite : drifts, key -> new LinkedHashMap<>())
                        .put(member, sense);
            }
        }
        return groups;
    }
}
