package org.carryover.methods.force;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.carryover.methods.bodies.Link;
import org.carryover.structure.Centreline;
import org.carryover.structure.End;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Joint;
import org.carryover.structure.Member;
import org.carryover.structure.Spelling;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Text;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Choice;
import org.carryover.worksheet.Mark;

/** The links that a student may take as redundants: what each is called, where it is clicked, and which a lecturer prefers. */
final class Candidates {
    private static final double ASIDE = 25;

    private final Structure structure;
    private final List<Link> offered = new ArrayList<>();
    private final List<Link> all;

    Candidates(Structure structure, SelfStress stress) {
        this.structure = structure;
        all = stress.links();
        all.stream().filter(this::isUsual).forEach(offered::add);
        // A ring of members that stretch may need a force at a rigid joint too.
        var released = new ArrayList<Link>();
        for (Link link :
                Stream.concat(offered.stream(), all.stream()).distinct().toList()) {
            released.add(link);
            if (released.size() > stress.degree() - stress.rigidDegree() || !isReleasable(stress, released)) {
                released.remove(link);
            } else if (!offered.contains(link)) {
                offered.add(link);
            }
        }
    }

    static boolean isReleasable(SelfStress stress, List<Link> redundants) {
        return stress.canRelease(redundants) && stress.setAside(redundants).isPresent();
    }

    List<Link> offered() {
        return offered;
    }

    /** Springs first; then, in a beam with several redundants, the moments over the supports; then reactions; then bars. */
    List<Link> byPreference(int count) {
        boolean moments = structure.isLevel() && count > 1;
        ToIntFunction<Link> rank = link -> {
            if (link.spring() > 0) {
                return 0;
            }
            if (moments && link.isMoment() && structure.supportAt(jointOf(link)).isPresent()) {
                return 1;
            }
            if (link.isReaction()) {
                Support support = structure.supportAt(jointOf(link)).orElseThrow();
                return support.heldDirections().size() == 1
                        ? (isInner(support) ? 2 : 3)
                        : support.holdsRotation() ? 5 : 4;
            }
            return link.isBar()
                    ? (((Member) link.part()).axis().x()
                                            * ((Member) link.part()).axis().y()
                                    != 0
                            ? 6
                            : 7)
                    : 8;
        };
        var order = new ArrayList<>(offered);
        order.sort(Comparator.comparingInt(rank)
                .thenComparingInt(link ->
                        link.isReaction() && !moments ? -structure.joints().indexOf(jointOf(link)) : 0));
        return order;
    }

    /** By its id, such as {@code reaction.B.y}; or as {@code B.y}, {@code B.m}, a bar's name, or a joint with one reaction. */
    Link named(String typed) {
        String name = typed.strip();
        List<Predicate<Link>> readings = List.of(
                link -> Stream.of("", "reaction.", "end-", "spring.")
                        .anyMatch(stem -> link.id().equals(stem + name)),
                link -> link.part() instanceof Member bar
                        && (bar.name().equals(name)
                                || bar.ends().stream()
                                        .anyMatch(end -> end.label().equals(name) || name.equals("axial." + end.id()))),
                link -> link.isMoment()
                        && offered.contains(link)
                        && name.equals(jointOf(link).name() + ".m"),
                link -> link.isReaction()
                        && jointOf(link).name().equals(name)
                        && Link.reactions(structure.supportAt(jointOf(link)).orElseThrow())
                                        .size()
                                == 1);
        return readings.stream()
                .flatMap(reading -> all.stream().filter(reading))
                .findFirst()
                .orElseThrow(() -> new InvalidInput(
                        "force.unknown-redundant",
                        Spelling.excerpt(name),
                        offered.stream().map(Link::id).toList()));
    }

    static Text label(Link link) {
        if (link.part() instanceof Member bar) {
            return Text.of("force.link.bar", bar.startEnd().label());
        }
        Vec direction = link.direction();
        String sort = direction == null
                ? "moment"
                : direction.x() == 0 ? "vertical" : direction.y() == 0 ? "horizontal" : "sloping";
        return link.part() instanceof End end
                ? Text.of(
                        "force.link.end." + sort,
                        end.near().name(),
                        end.member().leftEnd().label())
                : Text.of(
                        link.spring() > 0 ? "force.link.spring." + sort : "force.link." + sort,
                        jointOf(link).name());
    }

    static Vec placeOf(Link link) {
        return link.part() instanceof Member bar
                ? bar.pointAt(0.36 * bar.length())
                : jointOf(link).at();
    }

    /** Each link at a joint has its own side of it. */
    Mark target(String cellId, Choice.Alternative alternative, Link link) {
        Vec direction = link.direction();
        String glyph = link.isBar()
                ? "N"
                : direction == null ? "M" : direction.x() == 0 ? "V" : direction.y() == 0 ? "H" : "F";
        Vec aside = Vec.ZERO;
        if (link.part() instanceof End end) {
            Vec along = Centreline.from(end).tangent(0);
            boolean shared = structure.endsAt(end.near()).size() == 2
                    && structure.supportAt(end.near()).isEmpty();
            aside = direction == null
                    ? along.times(shared ? 0 : ASIDE)
                    : along.times(0.6 * ASIDE)
                            .plus(along.left().times(direction.x() == 0 ? -0.6 * ASIDE : 0.6 * ASIDE));
        } else if (link.isReaction()) {
            aside = Vec.DOWN
                    .times(1.5 * ASIDE)
                    .plus(Vec.RIGHT.times(direction == null ? ASIDE : direction.y() == 0 ? -ASIDE : 0));
        }
        return new Mark.Target(cellId, alternative, placeOf(link), aside, glyph);
    }

    private static Joint jointOf(Link link) {
        return link.part() instanceof End end
                ? end.near()
                : link.part() instanceof Member bar ? bar.start() : (Joint) link.part();
    }

    private boolean isInner(Support support) {
        DoubleSummaryStatistics xs = structure.supports().stream()
                .mapToDouble(each -> each.joint().at().x())
                .summaryStatistics();
        return xs.getMin() < support.joint().at().x() && support.joint().at().x() < xs.getMax();
    }

    /** Where only two things meet, their forces are one and the same, and it is offered once: on the member to the right. */
    private boolean isUsual(Link link) {
        if (!(link.part() instanceof End end)) {
            return true;
        }
        List<End> ends = structure.endsAt(end.near());
        Optional<Support> support = structure.supportAt(end.near());
        List<End> alike = ends.stream()
                .filter(each -> !each.member().isBar() && each.isHinged() == end.isHinged())
                .toList();
        End kept = Collections.min(
                alike, Comparator.comparing(each -> !each.equals(each.member().leftEnd())));
        if (link.isMoment()) {
            int meeting =
                    alike.size() + (support.filter(Support::resistsRotation).isPresent() ? 1 : 0);
            return meeting > 2 || (alike.size() == 2 && end.equals(kept));
        }
        return end.isHinged() && (ends.size() > 2 || (ends.size() == 2 && support.isEmpty() && end.equals(kept)));
    }
}
