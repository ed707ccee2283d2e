package org.carryover.marking;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.carryover.structure.Text;
import org.carryover.worksheet.Skill;

/**
 * How an attempt went.
 *
 * @param mistakes each one's name, and how often it was made
 * @param practise the skills that lost marks, the worst first
 */
public record Summary(
        double marks,
        int outOf,
        int wrongTries,
        int hints,
        int reveals,
        Map<Text, Integer> mistakes,
        List<Skill> practise) {
    public Summary {
        mistakes = Collections.unmodifiableMap(new LinkedHashMap<>(mistakes));
        practise = List.copyOf(practise);
    }
}
