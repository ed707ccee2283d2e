package org.carryover.classroom;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.carryover.course.TextFile;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Spelling;
import org.carryover.structure.Text;

/** A roster as Moodle, Canvas or a spreadsheet saves it. A bad row is reported, and the rest are kept. */
public record RosterFile(List<RosterLine> lines, List<Text> faults) {
    private static final int MOST_STUDENTS = 5000;
    private static final Map<String, List<String>> HEADINGS = Map.of(
            "name", List.of("student", "name", "fullname", "studentname"),
            "first", List.of("firstname", "givenname", "forename", "first"),
            "last", List.of("lastname", "surname", "familyname", "last"),
            "email", List.of("email", "emailaddress"),
            "number", List.of("idnumber", "sisuserid", "studentid", "studentnumber"),
            "id", List.of("id"),
            "login", List.of("sisloginid", "username", "login"),
            "section", List.of("section", "group", "groups"));

    public RosterFile {
        lines = List.copyOf(lines);
        faults = List.copyOf(faults);
    }

    /**
     * Reads a file's bytes.
     *
     * @throws InvalidInput if no line of it is a header
     */
    public static RosterFile read(byte[] saved) {
        List<String> text = TextFile.decode(saved).lines().toList();
        for (int top = 0; top < Math.min(text.size(), 20); top++) {
            for (char delimiter : new char[] {',', ';', '\t', '|'}) {
                Map<String, Integer> columns = columns(text.get(top), delimiter);
                if (Stream.of("name", "first", "last").anyMatch(columns::containsKey)
                        && Stream.of("email", "number", "id", "login").anyMatch(columns::containsKey)) {
                    return rows(text, top, delimiter, columns);
                }
            }
        }
        throw new InvalidInput("classroom.roster.header");
    }

    private static Map<String, Integer> columns(String line, char delimiter) {
        List<String> names = fields(line, delimiter).orElse(List.of()).stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                .toList();
        var columns = new HashMap<String, Integer>();
        HEADINGS.forEach((role, known) -> known.stream()
                .filter(names::contains)
                .findFirst()
                .ifPresent(name -> columns.put(role, names.indexOf(name))));
        columns.put("width", names.size());
        return columns;
    }

    private static RosterFile rows(List<String> text, int top, char delimiter, Map<String, Integer> columns) {
        var lines = new LinkedHashMap<Integer, RosterLine>();
        var faults = new ArrayList<Text>();
        if (text.size() - top > MOST_STUDENTS) {
            throw new InvalidInput("classroom.roster.too-long", MOST_STUDENTS);
        }
        for (int i = top + 1; i < text.size(); i++) {
            int number = i + 1;
            Optional<List<String>> fields = fields(text.get(i), delimiter);
            // A quoted field may run over a few lines.
            for (int more = 1; fields.isEmpty() && more < 5 && i + more < text.size(); more++) {
                fields = fields(String.join(" ", text.subList(i, i + more + 1)), delimiter);
                i += fields.isPresent() ? more : 0;
            }
            try {
                line(fields.orElseThrow(() -> new InvalidInput("cli.csv.quotes")), columns)
                        .ifPresent(line -> {
                            lines.forEach((earlier, other) -> {
                                if (other.isSamePerson(line)) {
                                    throw new InvalidInput("classroom.roster.twice", line.name(), earlier);
                                }
                            });
                            lines.put(number, line);
                        });
            } catch (InvalidInput bad) {
                faults.add(bad.onLine(number).text());
            }
        }
        return new RosterFile(List.copyOf(lines.values()), faults);
    }

    /** Empty for a row that is no student: a blank one, a total, or one that Canvas adds. */
    private static Optional<RosterLine> line(List<String> fields, Map<String, Integer> columns) {
        UnaryOperator<String> field = role -> columns.getOrDefault(role, fields.size()) < fields.size()
                ? fields.get(columns.getOrDefault(role, 0))
                : "";
        String name = field.apply("name").isEmpty()
                ? (field.apply("first") + " " + field.apply("last")).strip()
                : field.apply("name");
        boolean canvas = columns.containsKey("id") && columns.containsKey("number");
        var line = new RosterLine(
                name,
                field.apply("email"),
                canvas || columns.containsKey("number") ? field.apply("number") : field.apply("id"),
                canvas ? field.apply("id") : "",
                field.apply("login"),
                field.apply("section"));
        boolean unknown = !line.isSamePerson(line);
        if ((unknown && (name.isEmpty() || name.equalsIgnoreCase("Points Possible")))
                || (canvas && name.equals("Student, Test"))) {
            return Optional.empty();
        }
        if (line.email().isEmpty() && name.matches("(?i)totals?|averages?")) {
            return Optional.empty();
        }
        if (line.idNumber().matches("\\d\\.\\d+[eE]\\+?\\d+|\\d+\\.0+|\\d{1,3}([,. ]\\d{3})+")) {
            throw new InvalidInput("classroom.roster.number", line.idNumber());
        }
        if (fields.stream().skip(columns.getOrDefault("width", 0)).anyMatch(extra -> !extra.isEmpty())) {
            throw new InvalidInput("classroom.roster.extra");
        }
        if (name.isEmpty() || unknown) {
            throw new InvalidInput(
                    unknown ? "classroom.roster.no-id" : "classroom.roster.no-name", Spelling.excerpt(name));
        }
        if (!line.email().matches("|[^@\\s]+@[^@\\s]+")) {
            throw new InvalidInput("classroom.roster.email", Spelling.excerpt(line.email()));
        }
        return Optional.of(line);
    }

    /** Empty if a quote is left open. */
    private static Optional<List<String>> fields(String line, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return Optional.of(parser.stream()
                    .flatMap(CSVRecord::stream)
                    .map(field -> field.replaceAll("[\\p{Cc}\\p{Z}]+", " ")
                            .replaceAll("\\p{Cf}", "")
                            .strip())
                    .toList());
        } catch (IOException | UncheckedIOException open) {
            return Optional.empty();
        }
    }
}
