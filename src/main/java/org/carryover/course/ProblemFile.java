package org.carryover.course;

import org.carryover.structure.Refusal;
import org.carryover.analysis.Stability;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.carryover.methods.Method;
import org.carryover.methods.Methods;
import org.carryover.structure.Problem;
import org.carryover.structure.Spelling;
import org.carryover.structure.Text;
import org.jspecify.annotations.Nullable;

/** A problem with its default method and options, as docs/problem-format.md describes. */
public final class ProblemFile {
    private static final List<String> KEYS = List.of(
            "format",
            "title",
            "description",
            "kind",
            "units",
            "defaults",
            "joints",
            "members",
            "hinges",
            "supports",
            "loads",
            "find",
            "energy",
            "space",
            "reciprocal",
            "method",
            "options",
            "expect");

    private final Problem problem;
    private final String description;
    private final @Nullable String method;
    private final Map<String, String> options = new LinkedHashMap<>();
    private final @Nullable Expectation expectation;

    private ProblemFile(Yaml document) {
        requireKnownFormat(document);
        Fields file = document.fields(KEYS);
        problem = StructureReader.read(
                file, prose(file, "title").orElse(Text.of("file.untitled").plain()));
        description = prose(file, "description").orElse("");
        method = file.get("method").map(Expectation::methodId).orElse(null);
        for (Yaml option : file.entries("options")) {
            String name = option.name().toLowerCase(Locale.ROOT);
            String value = option.items().stream().map(Yaml::text).collect(Collectors.joining(","));
            options.put(name, option.locating(() -> {
                Methods.checkOption(name, value, problem.structure());
                return value;
            }));
        }
        expectation = file.get("expect")
                .map(value -> new Expectation(
                        value, new Quantities(problem.structure().units())))
                .orElse(null);
    }

    /** Reads a problem file's text.
     *
     * @throws InvalidInput with the line, the cause and the likely mend */
    public static ProblemFile parse(String text) {
        return new ProblemFile(Yaml.parse(text));
    }

    public static ProblemFile read(Path path) {
        return parse(TextFile.read(path));
    }

    public Problem problem() {
        return problem;
    }

    /** A sentence or two for the student; may be empty. */
    public String description() {
        return description;
    }

    /**
     * The method that the file names, or else the command line's default.
     *
     * @throws Refusal if the file names a method that is not in this version
     */
    public Method method() {
        return method == null ? Methods.firstFor(problem) : Methods.named(method);
    }

    /**
     * The method that the file names, or else the hand method that suits it best.
     *
     * @throws Refusal if it names none and the structure is unstable, which is more often a slip than a lesson
     */
    public Method lessonMethod() {
        if (method == null && problem.drill() == null) {
            try {
                Stability.require(problem.structure());
            } catch (Refusal unstable) {
                throw new Refusal("file.see-it-move", unstable.text());
            }
        }
        return method == null ? Methods.suggestedFor(problem) : method();
    }

    public Map<String, String> options() {
        return Collections.unmodifiableMap(options);
    }

    /** The file's options with these on top. A {@code stop} among these sets aside the file's {@code cycles}. */
    public Map<String, String> optionsWith(Map<String, String> others) {
        var merged = new LinkedHashMap<>(options);
        if (others.containsKey("stop")) {
            merged.remove("cycles");
        }
        others.forEach((name, value) -> Methods.checkOption(name, value, problem.structure()));
        merged.putAll(others);
        return merged;
    }

    /** Runs the {@code expect} block: one finding for each method that it lists. */
    public List<Finding> validate() {
        return expectation == null ? List.of(Expectation.solves(this)) : expectation.check(this);
    }

    /** Comes before the keys are checked, because a later format may have keys that this one lacks. */
    private static void requireKnownFormat(Yaml document) {
        for (Yaml entry : document.entries()) {
            if (entry.name().equalsIgnoreCase("format") && !List.of("1", "1.0").contains(entry.text())) {
                throw entry.error("file.format", Spelling.excerpt(entry.text()));
            }
        }
    }

    private static Optional<String> prose(Fields file, String key) {
        return file.get(key).filter(value -> !value.isBlank()).map(Yaml::text);
    }
}
