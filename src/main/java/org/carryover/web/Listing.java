package org.carryover.web;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.carryover.worksheet.Symbol;
import org.springframework.web.util.HtmlUtils;

/** A table of words and links. It is sent as one piece of HTML, since a gradebook may have ten thousand cells. */
final class Listing {
    /** Words that lead somewhere. */
    record Link(String words, String address) {}

    private final String label;
    private final StringBuilder html = new StringBuilder("<table><thead><tr>");

    /** A heading or a cell is a {@link Link}, a {@link Symbol} or plain text. */
    Listing(String label, List<?> headings) {
        this.label = label;
        headings.forEach(heading -> cell("th", " scope=col", heading));
        html.append("</tr></thead><tbody>");
    }

    void row(List<?> cells) {
        html.append("<tr>");
        cell("th", " scope=row", cells.get(0));
        cells.subList(1, cells.size()).forEach(content -> cell("td", "", content));
        html.append("</tr>");
    }

    Component done() {
        var frame = new Div();
        frame.addClassName("listing");
        frame.getElement()
                .setAttribute("tabindex", "0")
                .setAttribute("role", "group")
                .setAttribute("aria-label", label);
        frame.getElement().setProperty("innerHTML", html + "</tbody></table>");
        return frame;
    }

    private void cell(String tag, String attributes, Object content) {
        String inside = escaped(content.toString());
        if (content instanceof Link link) {
            inside = "<a href=\"" + escaped(link.address) + "\">" + escaped(link.words) + "</a>";
        } else if (content instanceof Symbol symbol) {
            inside = "<i>" + escaped(symbol.base()) + "</i><sub>" + escaped(symbol.subscript()) + "</sub>";
        }
        html.append("<" + tag + attributes + ">" + inside + "</" + tag + ">");
    }

    private static String escaped(String text) {
        return HtmlUtils.htmlEscape(text, "UTF-8");
    }
}
