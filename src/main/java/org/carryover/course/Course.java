package org.carryover.course;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Spelling;
import org.carryover.structure.Text;
import org.carryover.structure.UnitSystem;

/** The lessons, in chapters from easy to hard, as {@code course.yaml} lists them. */
public record Course(List<Chapter> chapters) {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]*");

    public Course {
        chapters = List.copyOf(chapters);
    }

    /** Lessons that share an idea. */
    public record Chapter(String title, String description, List<Lesson> lessons) {
        public Chapter {
            lessons = List.copyOf(lessons);
        }
    }

    /** The course that ships in the jar. */
    public static Course builtIn() {
        return read(name -> resource("/lessons/" + name));
    }

    /** Reads a course from disk.
     *
     * @param folder holds {@code course.yaml}, and {@code ID/problem.yaml} for each lesson */
    public static Course in(Path folder) {
        return read(
                name -> Optional.of(folder.resolve(name)).filter(Files::exists).map(TextFile::readWithFences));
    }

    /**
     * This course, and then another's chapters.
     *
     * @throws InvalidInput if a lesson's id is in both
     */
    public Course then(Course more) {
        more.lessons().stream()
                .filter(lesson -> lesson(lesson.id()).isPresent())
                .findFirst()
                .ifPresent(twin -> {
                    throw new InvalidInput("file.lesson-twice", twin.id());
                });
        return new Course(
                Stream.concat(chapters.stream(), more.chapters.stream()).toList());
    }

    /**
     * A lesson's prose, with its values and figures in these units. Its links may lead to the built-in course too.
     *
     * @throws InvalidInput with the file and the line
     */
    public Page page(Lesson lesson, UnitSystem system) {
        Predicate<String> isPage = address -> {
            String id = address.substring(address.indexOf('/') + 1);
            return address.startsWith("reference/")
                    ? Reference.PAGES.contains(id)
                    : address.startsWith("lesson/")
                            && ID.matcher(id).matches()
                            && (lesson(id).isPresent()
                                    || resource("/lessons/" + id + "/problem.yaml")
                                            .isPresent());
        };
        return inFile(lesson.id() + "/lesson.md", () -> Page.of(lesson.prose(), lesson.file(system), system, isPage));
    }

    /** Throws as {@link #page} does, for the first page that cannot be written in either system of units. */
    public void requirePages() {
        lessons().forEach(lesson -> Arrays.stream(UnitSystem.values()).forEach(system -> page(lesson, system)));
    }

    public List<Lesson> lessons() {
        return chapters.stream().flatMap(chapter -> chapter.lessons.stream()).toList();
    }

    public Optional<Lesson> lesson(String id) {
        return lessons().stream().filter(lesson -> lesson.id().equals(id)).findFirst();
    }

    private static Course read(Function<String, Optional<String>> files) {
        Fields course = Yaml.parse(files.apply("course.yaml")
                        .map(TextFile::withoutFences)
                        .orElseThrow(() -> new InvalidInput("file.missing")))
                .fields(List.of("format", "chapters"));
        course.require("format").oneOf(List.of("1"));
        var seen = new HashSet<String>();
        return new Course(course.require("chapters").items().stream()
                .map(item -> item.fields(List.of("title", "description", "lessons")))
                .map(chapter -> new Chapter(
                        chapter.require("title").text(),
                        chapter.get("description").map(Yaml::text).orElse(""),
                        chapter.require("lessons").items().stream()
                                .map(id -> lesson(id, seen, files))
                                .toList()))
                .toList());
    }

    private static Lesson lesson(Yaml item, Set<String> seen, Function<String, Optional<String>> files) {
        String id = item.text();
        if (!ID.matcher(id).matches() || !seen.add(id)) {
            throw item.error("file.lesson-id", Spelling.excerpt(id));
        }
        Function<String, Optional<ProblemFile>> problem = name -> inFile(
                id + "/" + name,
                () -> files.apply(id + "/" + name).map(TextFile::withoutFences).map(ProblemFile::parse));
        var rewritten = new EnumMap<UnitSystem, ProblemFile>(UnitSystem.class);
        Arrays.stream(UnitSystem.values())
                .forEach(system -> problem.apply(system.id() + ".yaml").ifPresent(file -> rewritten.put(system, file)));
        return new Lesson(
                id,
                problem.apply("problem.yaml")
                        .orElseThrow(() -> item.error("file.in-file", id + "/problem.yaml", Text.of("file.missing"))),
                inFile(id + "/lesson.md", () -> files.apply(id + "/lesson.md")).orElse(""),
                rewritten);
    }

    private static <T> T inFile(String name, Supplier<T> read) {
        try {
            return read.get();
        } catch (InvalidInput invalid) {
            throw new InvalidInput("file.in-file", name, invalid.text());
        }
    }

    static Optional<String> resource(String path) {
        try (InputStream in = Course.class.getResourceAsStream(path)) {
            return in == null ? Optional.empty() : Optional.of(TextFile.withFences(in.readAllBytes()));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
