package org.carryover.marking;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.carryover.structure.Structure;
import org.carryover.worksheet.Cell;
import org.carryover.worksheet.Formula;
import org.carryover.worksheet.Kind;
import org.carryover.worksheet.Polynomial;
import org.carryover.worksheet.Symbol;
import org.carryover.worksheet.Variable;

/** The names that an entry for one cell may use: its variables, and the stiffness that the sheet leaves as a symbol. */
final class Vocabulary {
    private static final Map<String, String> GREEK =
            Map.of("θ", "theta", "Δ", "delta", "δ", "delta", "ψ", "psi", "φ", "phi", "α", "alpha");

    /** A name found in the text, which ends before {@code end}. */
    record Word(Formula meaning, int end) {}

    private final Map<Symbol, Formula> meanings = new LinkedHashMap<>();
    private final Map<Symbol, Pattern> spellings = new LinkedHashMap<>();
    private final Pattern stiffness;

    Vocabulary(Cell cell, Structure structure) {
        Stream<Variable> positions = cell.range().stream()
                .flatMap(range -> range.variable().equals(Variable.ANGLE)
                        ? Stream.of(Variable.SINE, Variable.COSINE, Variable.ANGLE)
                        : Stream.of(Variable.X));
        Stream.of(
                        positions,
                        Polynomial.of(cell.value()).variables().stream(),
                        cell.formula().leaves(Variable.class).stream()
                                .filter(variable -> cell.measure().kind() == Kind.EQUATION),
                        cell.uses().stream()
                                .filter(used -> used.measure().kind() != Kind.EQUATION)
                                .flatMap(used -> Polynomial.of(used.value()).variables().stream())
                                .filter(variable -> !variable.isPosition()))
                .flatMap(Function.identity())
                .forEach(variable -> meanings.put(variable.symbol(), variable));
        meanings.putAll(cell.algebra().names());
        meanings.keySet().stream()
                .sorted(Comparator.comparingInt(
                        symbol -> -new Variable(symbol).name().length()))
                .forEach(symbol -> {
                    String base = symbol.base();
                    String subscript = symbol.subscript();
                    spellings.put(
                            symbol,
                            Pattern.compile(
                                    "(?:" + Pattern.quote(GREEK.getOrDefault(base, base)) + "|" + Pattern.quote(base)
                                            + ")" + (subscript.isEmpty() ? "" : "[_ ]?" + Pattern.quote(subscript)),
                                    Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));
                });
        stiffness = Pattern.compile(
                switch (structure.commonStiffness()) {
                    case "EI" -> "(?i)E ?\\*? ?I";
                    case "AE" -> "(?i)AE|EA";
                    case "E" -> "E";
                    default -> "(?!)";
                });
    }

    List<String> names() {
        return meanings.keySet().stream()
                .map(symbol -> new Variable(symbol).name())
                .toList();
    }

    Optional<Word> variableAt(String text, int from) {
        for (var spelling : spellings.entrySet()) {
            Matcher name = spelling.getValue().matcher(text).region(from, text.length());
            if (name.lookingAt()) {
                return Optional.of(new Word(Objects.requireNonNull(meanings.get(spelling.getKey())), name.end()));
            }
        }
        return Optional.empty();
    }

    Pattern stiffness() {
        return stiffness;
    }
}
