package org.carryover.course;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.carryover.structure.Dimension;
import org.carryover.structure.Joint;
import org.carryover.structure.Load;
import org.carryover.structure.Member;
import org.carryover.structure.Structure;
import org.carryover.structure.Support;
import org.carryover.structure.Vec;

/** Reads one item of {@code loads}. */
record LoadReader(Quantities quantities, Names<Joint> joints, Names<Member> members, Structure unloaded) {
    private static final List<String> SORTS =
            List.of("force", "couple", "distributed", "settlement", "rotation", "temperature", "misfit");
    private static final List<String> KEYS = Stream.concat(
                    SORTS.stream(), Stream.of("joint", "member", "at", "from", "to", "direction", "sense", "per"))
            .toList();

    Load read(Yaml item) {
        Fields fields = item.fields(KEYS);
        String sort = fields.exactlyOne(SORTS);
        if (List.of("settlement", "rotation", "temperature", "misfit").contains(sort)
                && unloaded.stiffness() != Structure.Stiffness.REAL) {
            throw item.error("file.needs-real-stiffness", sort);
        }
        return item.locating(() -> fields.exactlyOne(List.of("joint", "member")).equals("joint")
                ? onJoint(joints.namedBy(fields.require("joint")), sort, fields)
                : onMember(members.namedBy(fields.require("member")), sort, fields));
    }

    private Load onJoint(Joint joint, String sort, Fields fields) {
        Yaml size = fields.require(sort);
        fields.allowOnly(sort, "joint", sort.equals("force") || sort.equals("settlement") ? "direction" : "sense");
        Optional<Support> support = unloaded.supportAt(joint);
        Vec direction = quantities.direction(fields, null);
        return switch (sort) {
            case "force" -> new Load.JointForce(joint, quantities.of(size, Dimension.FORCE), direction);
            case "couple" -> new Load.JointCouple(joint, sense(fields) * quantities.of(size, Dimension.of(1, 1)));
            case "settlement" -> {
                if (support.filter(held -> held.resists(direction)).isEmpty()) {
                    throw size.error("file.settlement-unheld", joint.name());
                }
                yield new Load.Settlement(joint, quantities.of(size, Dimension.LENGTH), direction);
            }
            case "rotation" -> {
                if (support.filter(Support::resistsRotation).isEmpty()) {
                    throw size.error("file.rotation-unheld", joint.name());
                }
                yield new Load.SupportRotation(joint, sense(fields) * quantities.of(size, Dimension.NONE));
            }
            default -> throw size.error("file.load-place", sort, "member");
        };
    }

    private Load onMember(Member member, String sort, Fields fields) {
        Yaml size = fields.require(sort);
        if (member.isBar() && List.of("force", "couple", "distributed").contains(sort)) {
            throw size.error("file.load-on-bar", member.name());
        }
        return switch (sort) {
            case "force" -> {
                fields.allowOnly(sort, "member", "at", "direction");
                yield new Load.PointForce(
                        member,
                        quantities.of(size, Dimension.FORCE),
                        quantities.direction(fields, member),
                        quantities.along(fields.require("at"), member));
            }
            case "couple" -> {
                fields.allowOnly(sort, "member", "at", "sense");
                yield new Load.MemberCouple(
                        member,
                        sense(fields) * quantities.of(size, Dimension.of(1, 1)),
                        quantities.along(fields.require("at"), member));
            }
            case "distributed" -> distributed(member, size, fields);
            case "temperature" -> temperature(member, size, fields);
            case "misfit" -> {
                fields.allowOnly(sort, "member");
                yield new Load.Misfit(member, quantities.of(size, Dimension.LENGTH));
            }
            default -> throw size.error("file.load-place", sort, "joint");
        };
    }

    private Load distributed(Member member, Yaml size, Fields fields) {
        fields.allowOnly("distributed", "member", "from", "to", "direction", "per");
        Quantities.requireOnePass(size, member);
        List<Yaml> values = size.isList() ? size.pair() : List.of(size, size);
        return new Load.Distributed(
                member,
                quantities.of(values.get(0), Dimension.of(1, -1)),
                quantities.of(values.get(1), Dimension.of(1, -1)),
                quantities.direction(fields, member),
                fields.get("from").map(value -> quantities.along(value, member)).orElse(0.0),
                fields.get("to").map(value -> quantities.along(value, member)).orElse(member.extent()),
                fields.get("per")
                        .filter(per ->
                                per.oneOf(List.of("length", "projection")).equals("projection"))
                        .isPresent());
    }

    private Load temperature(Member member, Yaml size, Fields fields) {
        fields.allowOnly("temperature", "member");
        List<String> faces = List.of("top", "bottom");
        List<Double> rises = faces.stream()
                .map(face ->
                        quantities.of(size.isMap() ? size.fields(faces).require(face) : size, Dimension.TEMPERATURE))
                .toList();
        if (member.section().alpha() == 0) {
            throw size.error("file.needs-property", member.name(), "alpha");
        }
        boolean bends = !rises.get(0).equals(rises.get(1));
        if (bends && member.isBar()) {
            throw size.error("file.gradient-on-bar", member.name());
        }
        if (bends && member.section().depth() == 0) {
            throw size.error("file.needs-property", member.name(), "depth");
        }
        return new Load.Temperature(member, rises.get(0), rises.get(1));
    }

    private static int sense(Fields fields) {
        List<String> senses = List.of("clockwise", "counterclockwise", "anticlockwise");
        return fields.get("sense")
                        .filter(sense -> !sense.oneOf(senses).equals("clockwise"))
                        .isPresent()
                ? -1
                : 1;
    }
}
