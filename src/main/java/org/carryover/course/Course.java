package org.carryover.course;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Spelling;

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
        return read(Course::resource);
    }

    /** Reads a course from disk.
     *
     * @param folder holds {@code course.yaml}, and {@code ID/problem.yaml} for each lesson */
    public static Course in(Path folder) {
        return read(name -> TextFile.read(folder.resolve(name)));
    }

    public List<Lesson> lessons() {
        return chapters.stream().flatMap(chapter -> chapter.lessons.stream()).toList();
    }

    public Optional<Lesson> lesson(String id) {
        return lessons().stream().filter(lesson -> lesson.id().equals(id)).findFirst();
    }

    private static Course read(UnaryOperator<String> files) {
        Fields course = Yaml.parse(files.apply("course.yaml")).fields(List.of("format", "chapters"));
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

    private static Lesson lesson(Yaml item, Set<String> seen, UnaryOperator<String> files) {
        String id = item.text();
        if (!ID.matcher(id).matches() || !seen.add(id)) {
            throw item.error("file.lesson-id", Spelling.excerpt(id));
        }
        try {
            return new Lesson(id, ProblemFile.parse(files.apply(id + "/problem.yaml")));
        } catch (InvalidInput invalid) {
            throw item.error("file.lesson", id, invalid.text());
        }
    }

    private static String resource(String name) {
        try (InputStream in = Course.class.getResourceAsStream("/lessons/" + name)) {
            if (in == null) {
                throw new InvalidInput("file.missing");
            }
            return TextFile.decode(in.readAllBytes());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
