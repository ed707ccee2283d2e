package org.carryover.render;

import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** A figure for LaTeX, shape by shape from its SVG. */
final class Tikz {
    /** Points to a pixel, at which the figure's lettering is a size below the text's. */
    private static final double SCALE = 0.62;

    private Tikz() {}

    static String of(Picture picture) {
        return picture.parsed().children().stream()
                .map(Tikz::shape)
                .collect(Collectors.joining(
                        "\n",
                        "\\begin{tikzpicture}[x=" + SCALE + "pt,y=-" + SCALE + "pt,line cap=round,line join=round]\n",
                        "\n\\end{tikzpicture}"));
    }

    private static String shape(Element shape) {
        Ink ink = Ink.of(shape.classNames());
        String style = "ink" + ink.colour() + (ink.opacity() < 1 ? ",opacity=" + ink.opacity() : "");
        if (shape.nameIs("text")) {
            return "\\node[%s,anchor=base,inner sep=0,font=\\%s] at (%s,%s) {%s};"
                    .formatted(
                            style,
                            shape.hasClass("compact") ? "tiny" : "footnotesize",
                            shape.attr("x"),
                            shape.attr("y"),
                            lettering(shape));
        }
        String fill = switch (ink.fill()) {
            case NONE -> "";
            case PAPER -> ",fill=white";
            case TINT -> ",fill,fill opacity=0.13";
            case SOLID -> ",fill";
        };
        String outline = shape.nameIs("circle")
                ? "(%s,%s) circle[radius=%s]".formatted(shape.attr("cx"), shape.attr("cy"), shape.attr("r"))
                : ("(" + shape.attr("d").substring(1).replace(' ', ',').replace("L", ")--(") + ")")
                        .replace("Z)", ")--cycle");
        return "\\draw[%s,line width=%spt%s%s] %s;"
                .formatted(
                        style,
                        Math.round(100 * SCALE * ink.width()) / 100.0,
                        ink.dashed() ? ",dashed" : "",
                        fill,
                        outline);
    }

    private static String lettering(Element text) {
        var tex = new StringBuilder();
        for (org.jsoup.nodes.Node part : text.childNodes()) {
            if (part instanceof Element span) {
                String command = span.hasClass("symbol")
                        ? "textit"
                        : !span.hasClass("small")
                                ? "textrm"
                                : span.attr("dy").startsWith("-") ? "textsuperscript" : "textsubscript";
                tex.append("\\" + command + "{" + lettering(span) + "}");
            } else if (part instanceof org.jsoup.nodes.TextNode words) {
                tex.append(Tex.words(words.getWholeText()));
            }
        }
        return tex.toString();
    }
}
