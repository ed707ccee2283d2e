package org.carryover.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.carryover.structure.Text;

/** Handouts as one HTML file, with its script, styles and fonts inside it. */
public final class HtmlSheet {
    private HtmlSheet() {}

    public static String of(List<Handout> handouts) {
        return "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>"
                + words(handouts.get(0).title()) + "</title><style>"
                + resource("/META-INF/resources/assets/handout.css") + "</style></head><body><main>\n"
                + "<button>" + words(Text.of("render.print").plain()) + "</button>\n"
                + handouts.stream().map(HtmlSheet::handout).collect(Collectors.joining())
                + "</main><script type=\"module\">" + resource("/META-INF/resources/assets/handout.js")
                + "</script></body></html>\n";
    }

    static String resource(String path) {
        try (InputStream in = Objects.requireNonNull(HtmlSheet.class.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String handout(Handout handout) {
        return "<article><h1>" + words(handout.title()) + "</h1><p>" + words(handout.subtitle()) + "</p>\n"
                + handout.blocks().stream().map(block -> block(block) + "\n").collect(Collectors.joining())
                + "</article>\n";
    }

    private static String block(Handout.Block block) {
        if (block instanceof Handout.Heading heading) {
            return "<h2>" + words(heading.words()) + "</h2>";
        } else if (block instanceof Handout.Words prose) {
            return IntStream.range(0, prose.prose().size())
                    .mapToObj(i -> i % 2 == 0
                            ? words(prose.prose().get(i))
                            : math(prose.prose().get(i)))
                    .collect(Collectors.joining("", "<p>", "</p>"));
        } else if (block instanceof Handout.Line line) {
            return "<div class=\"line\">"
                    + line.lead().stream().map(HtmlSheet::piece).collect(Collectors.joining())
                    + "<span>" + (line.value() == null ? "<span class=\"blank\"></span>" : piece(line.value())) + " "
                    + words(line.unit()) + "</span>"
                    + (line.range() == null ? "" : "<span class=\"range\">" + math(line.range()) + "</span>")
                    + "</div>";
        } else if (block instanceof Handout.Figures figures) {
            return figures.pictures().stream()
                    .map(picture -> "<figure>" + picture.standalone() + "<figcaption>" + words(picture.caption())
                            + "</figcaption></figure>")
                    .collect(Collectors.joining("", "<div class=\"figures\">", "</div>"));
        }
        return table((Grid) block);
    }

    private static String table(Grid grid) {
        var html = new StringBuilder("<table>");
        for (int i = 0; i < grid.rows().size(); i++) {
            Grid.Row row = grid.rows().get(i);
            html.append(row.ruled() ? "<tr class=\"ruled\">" : "<tr>");
            for (int column = 0; column < row.entries().size(); column++) {
                Grid.Entry entry = row.entries().get(column);
                String tag = (i < Grid.HEAD || column == 0) && !entry.text().isEmpty() ? "th" : "td";
                html.append("<" + tag + (grid.starts().get(column) ? " class=\"start\">" : ">") + entry(entry) + "</"
                        + tag + ">");
            }
            html.append("</tr>");
        }
        return html + "</table>";
    }

    private static String entry(Grid.Entry entry) {
        String content = switch (entry.sort()) {
            case WORDS -> words(entry.text()).replace("′", "<sup>′</sup>");
            case VALUE -> math(entry.text());
            case BLANK -> "<span class=\"blank\"></span>";
        };
        return (entry.from() < 0 ? math("\\searrow") : "") + content + (entry.from() > 0 ? math("\\swarrow") : "");
    }

    private static String piece(String tex) {
        return math("\\displaystyle {}" + tex + "{}");
    }

    private static String math(String tex) {
        return "<span class=\"tex\">" + words(tex) + "</span>";
    }

    private static String words(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }
}
