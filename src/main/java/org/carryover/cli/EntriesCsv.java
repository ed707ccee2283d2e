package org.carryover.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.carryover.marking.Comma;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Spelling;

/** A student's entries as a spreadsheet saves them: the columns {@code cell} and {@code entry}, and any others. */
record EntriesCsv(List<EntriesCsv.Row> rows, Comma comma) {
    private static final Pattern HEADER = Pattern.compile("(?im)^(?=.*\\bcell\\b)(?=.*\\bentry\\b).*[;\t,]");
    private static final Pattern DELIMITER = Pattern.compile("[;\t,]");

    record Row(String cell, String entry, int line) {}

    /** Any comma in a file of semicolons is a decimal one. */
    static EntriesCsv parse(String saved, Locale locale) {
        // Whatever stands above the header, such as a title, becomes blank lines, so that line numbers still hold.
        int top = HEADER.matcher(saved)
                .results()
                .findFirst()
                .map(java.util.regex.MatchResult::start)
                .orElse(0);
        String text = saved.substring(0, top).replaceAll("[^\n]", "") + saved.substring(top);
        Matcher first = DELIMITER.matcher(text);
        char delimiter = first.find() ? first.group().charAt(0) : ',';
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .setIgnoreEmptyLines(false)
                .get();
        var records = new LinkedHashMap<Integer, List<String>>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> fields = record.stream()
                        .map(field -> field.replace('\u00A0', ' ').strip())
                        .toList();
                if (!fields.stream().allMatch(String::isEmpty)) {
                    records.put(line, fields);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException broken) {
            throw new InvalidInput("cli.csv.quotes").onLine(line);
        }
        return new EntriesCsv(rows(records), delimiter == ';' ? Comma.DECIMAL : Comma.in(locale));
    }

    private static List<Row> rows(Map<Integer, List<String>> records) {
        int top = records.keySet().stream().findFirst().orElse(1);
        List<String> header = records.getOrDefault(top, List.of()).stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        int cell = header.indexOf("cell");
        int entry = header.indexOf("entry");
        if (cell < 0 || entry < 0) {
            throw new InvalidInput("cli.csv.header").onLine(top);
        }
        records.remove(top);
        var rows = new LinkedHashMap<String, Row>();
        records.forEach((line, fields) -> {
            if (fields.stream().skip(header.size()).anyMatch(field -> !field.isEmpty())) {
                throw new InvalidInput("cli.csv.extra-field").onLine(line);
            }
            var row = new Row(
                    cell < fields.size() ? fields.get(cell) : "", entry < fields.size() ? fields.get(entry) : "", line);
            Row earlier = row.entry.isEmpty() ? null : rows.put(row.cell, row);
            if (earlier != null) {
                throw new InvalidInput("cli.csv.repeated", Spelling.excerpt(row.cell), earlier.line).onLine(line);
            }
        });
        return List.copyOf(rows.values());
    }
}
