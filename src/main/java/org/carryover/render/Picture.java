package org.carryover.render;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** A figure as {@link Figure} drew it for the page. */
public record Picture(String caption, String svg) {
    /** An SVG file that needs no style sheet. */
    public String standalone() {
        Element root = parsed();
        root.attr("font-family", "Georgia, 'Times New Roman', serif")
                .attr("font-size", "13")
                .attr("text-anchor", "middle");
        root.attr("stroke-linecap", "round").attr("stroke-linejoin", "round");
        for (Element shape : root.children()) {
            Ink ink = Ink.of(shape.classNames());
            String colour = "#" + ink.colour();
            if (shape.nameIs("text")) {
                shape.attr("fill", colour)
                        .attr("stroke", "#fff")
                        .attr("stroke-width", "3")
                        .attr("paint-order", "stroke");
            } else {
                shape.attr("stroke", colour).attr("stroke-width", String.valueOf(ink.width()));
                shape.attr(
                        "fill", ink.fill() == Ink.Fill.NONE ? "none" : ink.fill() == Ink.Fill.PAPER ? "#fff" : colour);
                shape.attr("fill-opacity", ink.fill() == Ink.Fill.TINT ? "0.13" : "1")
                        .attr("stroke-dasharray", ink.dashed() ? "4 3.5" : "none");
            }
            shape.attr("opacity", String.valueOf(ink.opacity()));
        }
        root.select(".symbol").attr("font-style", "italic");
        root.select(".small").attr("font-size", "9.5");
        root.select(".compact").attr("font-size", "10.5").attr("stroke", "none");
        root.select(".struck").attr("text-decoration", "line-through");
        return root.outerHtml();
    }

    /** Without the targets, which are there only to be clicked. */
    Element parsed() {
        Element root = Jsoup.parse(svg, org.jsoup.parser.Parser.xmlParser()).child(0);
        root.select(".target").remove();
        return root;
    }
}
