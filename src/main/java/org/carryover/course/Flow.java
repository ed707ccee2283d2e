package org.carryover.course;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.carryover.structure.InvalidInput;

/** YAML values on one line, as a field of the sandbox's tables holds them. */
final class Flow {
    private static final Pattern PLAIN = Pattern.compile(
            "(?!null$)(?:[\\p{L}\\p{N}=.(+]|-(?=[\\d.]))(?:[\\p{L}\\p{N} =.()+*/^°·×<>!_'-]*[\\p{L}\\p{N}.)°'])?");
    /** Aliases could otherwise unfold a small file into an enormous one. */
    private static final int LONGEST = 20_000;

    private Flow() {}

    /** A single value as it is, and a list or a map in brackets. */
    static String of(Yaml value) {
        return value.isMap() || value.isList() ? nested(value) : value.isBlank() ? "" : value.text();
    }

    /** What was typed in a field: a list or a map if it reads as one, and otherwise text. */
    static String typed(String field) {
        if (field.startsWith("[") || field.startsWith("{")) {
            try {
                return nested(Yaml.parse(field));
            } catch (InvalidInput unclosed) {
                return text(field);
            }
        }
        return text(field);
    }

    /** JSON's strings are YAML's too. */
    static String text(String text) {
        return PLAIN.matcher(text).matches() ? text : new com.fasterxml.jackson.databind.node.TextNode(text).toString();
    }

    static String map(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> text(field.getKey()) + ": " + typed(field.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String nested(Yaml value) {
        if (!value.isMap() && !value.isList()) {
            return value.isBlank() ? "~" : text(value.text());
        }
        var line = new java.util.StringJoiner(", ", value.isMap() ? "{" : "[", value.isMap() ? "}" : "]");
        for (Yaml part : value.isMap() ? value.entries() : value.items()) {
            line.add((value.isMap() ? text(part.name()) + ": " : "") + nested(part));
            if (line.length() > LONGEST) {
                throw value.error("file.too-long-for-tables", value.name());
            }
        }
        return line.toString();
    }
}
