package org.carryover.course;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.carryover.methods.Tables;
import org.carryover.render.Figure;
import org.carryover.render.Prose;
import org.carryover.render.Sight;
import org.carryover.render.Working;
import org.carryover.structure.Structure;
import org.carryover.structure.Text;
import org.carryover.structure.UnitSystem;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.SheetWriter;

/** The reference pages. Each is Markdown in the jar, followed by the methods' table of that name if they have one. */
public final class Reference {
    public static final List<String> PAGES =
            List.of("fixed-end-moments", "deflections", "product-integrals", "areas", "conjugate-supports", "signs");

    private static final int FIGURE_WIDTH = 280;
    private static final int FIGURE_HEIGHT = 150;

    private Reference() {}

    public static Text title(String page) {
        return Text.of("tables.page." + page);
    }

    public static String html(String page) {
        String prose = Page.of(
                        Course.resource("/reference/" + page + ".md").orElseThrow(),
                        null,
                        UnitSystem.SI,
                        address -> true)
                .before();
        return prose
                + Tables.named(page).stream()
                        .map(Reference::card)
                        .collect(Collectors.joining("", "<div class=\"cases\">", "</div>"));
    }

    private static String card(Tables.Entry entry) {
        Structure structure = entry.structure();
        String drawing = new Figure(
                        structure,
                        Sight.ofAll(new SheetWriter(structure, Map.of()).finish()),
                        FIGURE_WIDTH,
                        FIGURE_HEIGHT,
                        true)
                .svg(new Panel.Drawing(entry.name(), entry.marks()))
                .orElseThrow();
        String lines = entry.lines().stream()
                .map(line -> "<dt>" + words(line.name()) + "</dt><dd>"
                        + tex("\\displaystyle " + Working.general(line.formula())) + "</dd>")
                .collect(Collectors.joining());
        return "<section><h2>" + words(entry.name()) + "</h2>" + drawing + "<dl>" + lines + "</dl></section>";
    }

    private static String words(Text text) {
        List<String> pieces = Prose.of(text);
        return IntStream.range(0, pieces.size())
                .mapToObj(i -> i % 2 == 0 ? StringEscapeUtils.escapeXml10(pieces.get(i)) : tex(pieces.get(i)))
                .collect(Collectors.joining());
    }

    private static String tex(String formula) {
        return "<span class=\"tex\">" + StringEscapeUtils.escapeXml10(formula) + "</span>";
    }
}
