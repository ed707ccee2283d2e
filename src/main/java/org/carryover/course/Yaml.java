package org.carryover.course;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Spelling;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A value in a YAML file that knows its line and its key, so that every error can name both. */
final class Yaml {
    private static final int DEEPEST = 12;
    private static final LoadSettings COMMENTS =
            LoadSettings.builder().setParseComments(true).build();
    private static final Pattern INDENTING_TABS = Pattern.compile("(?m)^ *\t[ \t]*");

    private final Node node;
    private final String name;
    private final int line;

    /** Works out a value that starts with "=". */
    private final UnaryOperator<String> formulas;

    private Yaml(Node node, String name, int line, UnaryOperator<String> formulas) {
        this.formulas = formulas;
        this.node = node;
        this.name = name;
        this.line = line;
    }

    static Yaml parse(String typed) {
        String text = plainlySpaced(typed);
        LoadSettings settings =
                LoadSettings.builder().setMaxAliasesForCollections(500).build();
        try {
            requireShallow(new Parse(settings).parseString(text));
            var documents = new ArrayList<Yaml>();
            new Compose(settings)
                    .composeAllFromString(text)
                    .forEach(node -> documents.add(new Yaml(node, "", lineOf(node), UnaryOperator.identity())));
            documents.removeIf(Yaml::isBlank);
            if (documents.size() > 1) {
                throw documents.get(1).error("file.two-documents");
            }
            return documents.stream().findFirst().orElseThrow(() -> new InvalidInput("file.empty"));
        } catch (MarkedYamlEngineException broken) {
            throw syntaxError(broken);
        } catch (YamlEngineException broken) {
            throw new InvalidInput("file.syntax", Spelling.excerpt(String.valueOf(broken.getMessage())));
        }
    }

    /** The comments of a file that {@link #parse} takes, by line. */
    static NavigableMap<Integer, String> comments(String typed) {
        var comments = new TreeMap<Integer, String>();

        var scanner = new org.snakeyaml.engine.v2.scanner.ScannerImpl(
                COMMENTS, new org.snakeyaml.engine.v2.scanner.StreamReader(COMMENTS, plainlySpaced(typed)));
        while (scanner.checkToken()) {
            if (scanner.next() instanceof org.snakeyaml.engine.v2.tokens.CommentToken comment
                    && !comment.getValue().isBlank()) {
                comment.getStartMark().ifPresent(mark -> comments.put(mark.getLine() + 1, "#" + comment.getValue()));
            }
        }
        return comments;
    }

    /** Word processors and web pages swap in these characters, and a tab can only mean some white space. */
    private static String plainlySpaced(String typed) {
        String spaced = typed.replace('\u00A0', ' ').replace('\u202F', ' ').replace("\u200B", "");
        return INDENTING_TABS
                .matcher(spaced)
                .replaceAll(tabs -> tabs.group().replace("\t", "    "))
                .replace('\t', ' ');
    }

    private static void requireShallow(Iterable<Event> events) {
        int depth = 0;
        for (Event event : events) {
            depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
            if (depth > DEEPEST) {
                throw new InvalidInput("file.too-deep")
                        .onLine(event.getStartMark()
                                .map(mark -> mark.getLine() + 1)
                                .orElse(0));
            }
        }
    }

    private static InvalidInput syntaxError(MarkedYamlEngineException broken) {
        String context = String.valueOf(broken.getContext());
        String problem = String.valueOf(broken.getProblem());
        int found = broken.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
        int opened = broken.getContextMark().map(mark -> mark.getLine() + 1).orElse(found);
        if (context.contains("flow") || context.contains("quoted")) {
            return new InvalidInput("file.unclosed").onLine(opened);
        }
        if (context.contains("simple key")) {
            return new InvalidInput("file.no-colon").onLine(opened);
        }
        return (problem.contains("mapping values")
                        ? new InvalidInput("file.stray-colon")
                        : new InvalidInput("file.syntax", problem))
                .onLine(found);
    }

    private static int lineOf(Node node) {
        return node.getStartMark().map(mark -> mark.getLine() + 1).orElse(0);
    }

    /** The key that this value, or the list that holds it, stands under. */
    String name() {
        return name;
    }

    int line() {
        return line;
    }

    boolean isMap() {
        return node instanceof MappingNode;
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    boolean isBlank() {
        return node instanceof ScalarNode scalar
                && scalar.isPlain()
                && List.of("", "~", "null").contains(scalar.getValue());
    }

    String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw error("file.expected-value", name);
        }
        if (scalar.getValue().isBlank()) {
            throw error("file.no-value", name);
        }
        String text = scalar.getValue().strip();
        return text.startsWith("=") ? locating(() -> formulas.apply(text)) : text;
    }

    Yaml workedOutBy(UnaryOperator<String> working) {
        return new Yaml(node, name, line, working);
    }

    /** The known word that this is, in any letter case. */
    String oneOf(List<String> known) {
        return known.stream()
                .filter(text()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> error(
                        "file.unknown-word", name, Spelling.excerpt(text()), Spelling.nearest(text(), known), known));
    }

    boolean flag() {
        return List.of("true", "yes").contains(oneOf(List.of("true", "false", "yes", "no")));
    }

    /** The items of a list. A single value counts as a list of one. */
    List<Yaml> items() {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream()
                    .map(item -> new Yaml(item, name, lineOf(item), formulas))
                    .toList();
        }
        return isBlank() ? List.of() : List.of(this);
    }

    List<Yaml> pair() {
        if (!isList() || items().size() != 2) {
            throw error("file.expected-pair", name);
        }
        return items();
    }

    /** The values of a map, each named by its key. */
    List<Yaml> entries() {
        if (isBlank()) {
            return List.of();
        }
        if (!(node instanceof MappingNode map)) {
            throw name.isEmpty() ? error("file.not-a-problem") : error("file.expected-map", name);
        }
        var entries = new LinkedHashMap<String, Yaml>();
        for (NodeTuple tuple : map.getValue()) {
            var key = new Yaml(tuple.getKeyNode(), name, lineOf(tuple.getKeyNode()), UnaryOperator.identity());
            if (entries.put(key.text(), new Yaml(tuple.getValueNode(), key.text(), key.line, formulas)) != null) {
                throw key.error("file.repeated-key", Spelling.excerpt(key.text()));
            }
        }
        return List.copyOf(entries.values());
    }

    /** A map whose keys must be among those known. */
    Fields fields(List<String> known) {
        var found = new LinkedHashMap<String, Yaml>();
        for (Yaml entry : entries()) {
            String key = known.stream()
                    .filter(entry.name::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> entry.unknownKey(known));
            if (found.put(key, entry) != null) {
                throw entry.error("file.repeated-key", key);
            }
        }
        return new Fields(this, found);
    }

    private InvalidInput unknownKey(List<String> known) {
        String typed = Spelling.excerpt(name);
        if (Character.isDigit(typed.charAt(0))) {
            return error("file.comma-in-number", typed);
        }
        return typed.contains(":")
                ? error("file.space-after-colon", typed)
                : error("file.unknown-key", typed, Spelling.nearest(name, known));
    }

    InvalidInput error(String key, Object... arguments) {
        return new InvalidInput(key, arguments).onLine(line);
    }

    /** Builds something that checks itself, and gives its errors this line. */
    <T> T locating(Supplier<T> build) {
        try {
            return build.get();
        } catch (InvalidInput invalid) {
            throw invalid.onLine(line);
        }
    }
}
