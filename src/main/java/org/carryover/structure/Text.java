package org.carryover.structure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A sentence, as a key into the message bundles and its arguments. The key {@code file.empty} is found in
 * {@code messages/file.properties}. In a pattern {@code %1} is an argument and {@code $…$} is TeX. An argument is
 * another {@code Text} or plain text, and is never read as markup.
 */
public record Text(String key, List<Object> arguments) {
    private static final Pattern ARGUMENT = Pattern.compile("%([1-9])");
    private static final Pattern TEX_MARKUP = Pattern.compile("\\\\bar\\{\\w|\\\\tfrac\\d\\d|\\\\[a-z]+ ?|\\\\,|[_{}]");

    /** How one kind of output writes the parts of a sentence. */
    public interface Style {
        String prose(String text);

        String math(String tex);

        /** Plain text that stands inside mathematics. */
        String textInMath(String text);
    }

    public Text {
        arguments = List.copyOf(arguments);
    }

    public static Text of(String key, Object... arguments) {
        return new Text(key, List.of(arguments));
    }

    /** Words that a user wrote, which no bundle holds. */
    public static Text verbatim(String text) {
        return of("structure.verbatim", text);
    }

    /** Whether the bundles hold this sentence. A key that was stored may have gone since. */
    public boolean isKnown() {
        try {
            return key.contains(".") && !pattern().isEmpty();
        } catch (MissingResourceException gone) {
            return false;
        }
    }

    public String plain() {
        String pattern = pattern();
        if (pattern.indexOf('$') < 0) {
            return fill(pattern, UnaryOperator.identity(), Text::plainArgument);
        }
        return write((part, math) -> fill(
                math
                        ? TEX_MARKUP
                                .matcher(part)
                                .replaceAll(markup -> plainMarkup(markup.group().strip()))
                        : part,
                UnaryOperator.identity(),
                Text::plainArgument));
    }

    public String in(Style style) {
        return write((part, math) -> math
                ? style.math(
                        fill(part, UnaryOperator.identity(), argument -> style.textInMath(plainArgument(argument))))
                : fill(
                        part,
                        style::prose,
                        argument ->
                                argument instanceof Text text ? text.in(style) : style.prose(plainArgument(argument))));
    }

    private String write(BiFunction<String, Boolean, String> writer) {
        var out = new StringBuilder();
        String[] parts = pattern().split("\\$", -1);
        for (int i = 0; i < parts.length; i++) {
            out.append(writer.apply(parts[i], i % 2 == 1));
        }
        return out.toString();
    }

    private String fill(String part, UnaryOperator<String> literal, Function<Object, String> argument) {
        var out = new StringBuilder();
        Matcher slot = ARGUMENT.matcher(part);
        int from = 0;
        while (slot.find()) {
            out.append(literal.apply(part.substring(from, slot.start())));
            out.append(argument.apply(arguments.get(Integer.parseInt(slot.group(1)) - 1)));
            from = slot.end();
        }
        return out.append(literal.apply(part.substring(from))).toString();
    }

    /** The few TeX commands that the bundles use, for a terminal. */
    private static String plainMarkup(String tex) {
        if (tex.startsWith("\\bar")) {
            return tex.substring(tex.length() - 1) + "\u0304";
        }
        if (tex.startsWith("\\tfrac")) {
            return "(" + tex.charAt(tex.length() - 2) + "/" + tex.charAt(tex.length() - 1) + ")";
        }
        return switch (tex) {
            case "\\," -> " ";
            case "\\int" -> "∫";
            case "\\le" -> "≤ ";
            case "\\ge" -> "≥ ";
            case "\\cdot" -> "·";
            case "\\sum" -> "Σ";
            case "\\sqrt" -> "√";
            case "\\sin", "\\cos", "\\tan", "\\sec" -> tex.substring(1) + " ";
            case "\\text", "\\mathbf", "\\mathsf", "_", "{", "}" -> "";
            default -> Matcher.quoteReplacement(tex);
        };
    }

    private static String plainArgument(Object argument) {
        if (argument instanceof Double number && Double.isFinite(number)) {
            return new BigDecimal(number, new MathContext(6))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        if (argument instanceof Collection<?> items) {
            return items.stream().map(Text::plainArgument).collect(Collectors.joining(", "));
        }
        return argument instanceof Text text ? text.plain() : argument.toString();
    }

    private String pattern() {
        int dot = key.indexOf('.');
        return ResourceBundle.getBundle("messages/" + key.substring(0, dot)).getString(key.substring(dot + 1));
    }
}
