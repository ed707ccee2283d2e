package org.carryover.methods.beams;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.carryover.methods.bodies.LoadCase;
import org.carryover.methods.bodies.Stretch;
import org.carryover.methods.steps.Givens;
import org.carryover.methods.steps.Limits;
import org.carryover.structure.End;
import org.carryover.structure.Find;
import org.carryover.structure.Joint;
import org.carryover.structure.Member;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Text;
import org.carryover.structure.Vec;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Symbol;

/** A solved beam, seen as one line: x runs from its left end. */
final class BeamLine {
    final LoadCase real;
    final SheetWriter sheet;
    final Structure beam;

    /** The left end of each member, from left to right. */
    final List<End> spans;

    /** From left to right. */
    final List<Stretch> stretches;

    private final Map<String, Integer> counts = new HashMap<>();

    /** A point of one member, at a distance from that member's left end. At a hinge, the member says which side. */
    record Place(End span, double along) {
        static Place of(End end) {
            End left = end.member().leftEnd();
            return new Place(left, end.equals(left) ? 0 : end.member().length());
        }

        /** The joint's name, or else its member's with the distance. */
        String name() {
            return along == 0
                    ? span.near().name()
                    : along >= span.member().length() * (1 - 1e-12)
                            ? span.far().name()
                            : Text.of(
                                            "beams.place",
                                            span.near().name(),
                                            new BigDecimal(along, new MathContext(4)).doubleValue())
                                    .plain();
        }
    }

    BeamLine(LoadCase real, List<Find> marked) {
        this.real = real;
        sheet = real.sheet();
        beam = sheet.structure();
        spans = Limits.spans(beam);
        stretches = spans.stream()
                .flatMap(span -> Stretch.along(
                        beam,
                        span,
                        marked.stream()
                                .flatMapToDouble(find -> find instanceof Find.AtSection section
                                                && own(section.member()).equals(span.member())
                                        ? section.at().stream()
                                        : DoubleStream.empty())
                                .boxed()
                                .toList())
                        .stream())
                .toList();
    }

    /** The member of this beam that a member of the problem became, when its area was set aside. */
    Member own(Member member) {
        return beam.members().stream()
                .filter(each -> each.name().equals(member.name()))
                .findFirst()
                .orElseThrow();
    }

    double x(Place place) {
        return head(place.span) + place.along;
    }

    double head(End span) {
        return span.near().at().x() - spans.get(0).near().at().x();
    }

    /** The ends at each joint, from left to right. */
    List<List<End>> joints() {
        return Stream.concat(
                        spans.stream().map(End::near),
                        Stream.of(spans.get(spans.size() - 1).far()))
                .map(joint -> beam.endsAt(joint).stream()
                        .sorted(Comparator.comparing(
                                end -> end.equals(end.member().leftEnd())))
                        .toList())
                .toList();
    }

    boolean cannotSink(Joint joint) {
        return beam.supportAt(joint).filter(support -> support.resists(Vec.UP)).isPresent();
    }

    boolean cannotTurn(End end) {
        return !end.isHinged()
                && beam.supportAt(end.near()).filter(Support::holdsRotation).isPresent();
    }

    static boolean isKinked(List<End> joint) {
        return joint.size() == 2 && joint.stream().anyMatch(End::isHinged);
    }

    Formula distance(Place place) {
        return Givens.signed(Symbol.of("x", place.name()), Kind.LENGTH, x(place), place.span.member());
    }

    /** The next of a numbered run of ids: slope.1, slope.2. */
    String freshId(String stem) {
        return stem + "." + counts.merge(stem, 1, Integer::sum);
    }
}
