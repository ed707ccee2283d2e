package org.carryover.course;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import org.carryover.structure.Load;
import org.carryover.structure.Structure;
import org.carryover.structure.Text;

/** Writes a simply supported beam under downward distributed loads as a problem file. */
public final class BeamFile {
    private BeamFile() {}

    public static String of(Structure beam) {
        String loads = beam.loads().stream()
                .map(Load.Distributed.class::cast)
                .map(w -> "  - {member: AB, distributed: [%s, %s], from: %s, to: %s}\n"
                        .formatted(tidy(w.first()), tidy(w.last()), tidy(w.from()), tidy(w.to())))
                .collect(Collectors.joining());
        return """
                format: 1
                title: %s
                units: {force: %s, length: %s}
                joints: {A: [0, 0], B: [%s, 0]}
                members: [AB]
                supports: {A: pin, B: roller}
                loads:
                %s""".formatted(
                        Text.of("loads.loaded").plain(),
                        beam.units().force(),
                        beam.units().length(),
                        tidy(beam.members().get(0).length()),
                        loads);
    }

    private static String tidy(double number) {
        return new BigDecimal(number, new MathContext(12)).stripTrailingZeros().toPlainString();
    }
}
