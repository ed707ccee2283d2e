package org.carryover.course;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.carryover.structure.UnitSystem;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;

/**
 * A page of Markdown and TeX, as HTML. Any HTML in the source is escaped.
 *
 * @param before what stands before the first rule, where a lesson's sheet goes; {@code after} is the rest
 */
public record Page(String before, String after) {
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder()
            .extensions(TABLES)
            .customInlineContentParserFactory(new TexParser())
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();

    /**
     * Works out every value and figure.
     *
     * @param own the lesson's problem, if there is one
     * @param isPage whether an address within the app exists
     */
    static Page of(String markdown, @Nullable ProblemFile own, UnitSystem system, Predicate<String> isPage) {
        Node document = PARSER.parse(markdown);
        var problems = new HashMap<String, ProblemFile>(own == null ? Map.of() : Map.of("", own));
        var blocks = new ArrayList<Node>();
        for (Node block = document.getFirstChild(); block != null; block = block.getNext()) {
            if (block instanceof FencedCodeBlock code && code.getInfo().startsWith("problem ")) {
                // Blank lines in front make an error's line that of the page.
                problems.put(
                        code.getInfo().substring("problem ".length()).strip(),
                        ProblemFile.parse("\n".repeat(PageWriter.lineOf(code)) + code.getLiteral())
                                .in(system));
            } else {
                blocks.add(block);
            }
        }
        var quotations = new Quotations(problems);
        HtmlRenderer renderer = HtmlRenderer.builder()
                .extensions(TABLES)
                .escapeHtml(true)
                .nodeRendererFactory(context -> new PageWriter(context, quotations, isPage))
                .build();
        int rule = (int) blocks.stream()
                .takeWhile(block -> !(block instanceof ThematicBreak))
                .count();
        return new Page(
                html(blocks.subList(0, rule), renderer),
                html(blocks.subList(Math.min(rule + 1, blocks.size()), blocks.size()), renderer));
    }

    /** A third-level heading that asks a question hides what follows it, as far as the next heading. */
    private static String html(List<Node> blocks, HtmlRenderer renderer) {
        var html = new StringBuilder();
        String closing = "";
        for (Node block : blocks) {
            String written = renderer.render(block);
            if (block instanceof Heading) {
                boolean asks = written.endsWith("?</h3>\n");
                html.append(closing)
                        .append(
                                asks
                                        ? "<details><summary>" + written.substring(4, written.length() - 6)
                                                + "</summary>"
                                        : written);
                closing = asks ? "</details>" : "";
            } else {
                html.append(written);
            }
        }
        return html.append(closing).toString();
    }
}
