package org.carryover.marking;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Structure;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Choice;
import org.carryover.worksheet.Polynomial;
import org.carryover.worksheet.Value;

/**
 * What a student typed, as a value in the sheet's units.
 *
 * @param place the size of a unit in the last digit typed; zero unless the entry is a single number
 */
public record Entry(Value value, double place) {
    private static final int LONGEST = 200;

    /** sin θ, sin(theta), sin t and sin²θ. */
    private static final String TRIGONOMETRY = "(?i)(sin|cos)(\\^\\d)? ?(?:\\( ?(?:θ|theta|t) ?\\)|θ|theta|t\\b)";

    private static final Pattern PLAIN = Pattern.compile("[-+.e0-9]+");
    private static final Pattern SUPERSCRIPT = Pattern.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+");

    /** Reads what was typed into a cell.
     *
     * @throws InvalidInput if the text is not a value that this cell could hold; the message says why */
    public static Entry read(String typed, Cell cell, Structure structure, Comma comma) {
        if (typed.length() > LONGEST) {
            throw new InvalidInput("marking.too-long", LONGEST);
        }
        List<Choice.Alternative> alternatives =
                cell.choice().map(Choice::alternatives).orElse(List.of());
        if (!alternatives.isEmpty()) {
            return pick(
                    typed.strip(),
                    alternatives.stream().map(Choice.Alternative::id).toList());
        }
        return new EntryParser(tidy(typed), cell, structure, comma).entry();
    }

    private static Entry pick(String typed, List<String> ids) {
        String id = ids.contains(typed)
                ? typed
                : ids.stream()
                        .filter(typed::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new InvalidInput("marking.not-an-alternative", ids));
        return new Entry(new Value.Pick(id), 0);
    }

    /** Brings the many ways of typing a sign, a power or a space down to one. */
    private static String tidy(String typed) {
        if (PLAIN.matcher(typed).matches()) {
            return typed;
        }
        String raised = SUPERSCRIPT.matcher(typed).replaceAll(power -> "^" + power.group());
        return Normalizer.normalize(raised, Normalizer.Form.NFKC)
                .replaceAll("[−–—‐‑]", "-")
                .replaceAll("[×·⋅∙]", "*")
                .replaceAll("[÷⁄]", "/")
                .replace("**", "^")
                .replace('[', '(')
                .replace(']', ')')
                .replaceAll("\\p{Cf}", "")
                .replaceAll("\\s+", " ")
                .replaceAll(TRIGONOMETRY, "($1 θ)$2")
                .strip()
                .replaceFirst("^= ?", "");
    }

    boolean isZero() {
        return !(value instanceof Value.Pick)
                && Polynomial.of(value).terms().values().stream().allMatch(coefficient -> coefficient == 0);
    }
}
