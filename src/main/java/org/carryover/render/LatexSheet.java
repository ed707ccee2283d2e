package org.carryover.render;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Handouts as one LaTeX document, for pdfLaTeX, XeLaTeX or LuaLaTeX. */
public final class LatexSheet {
    private LatexSheet() {}

    public static String of(List<Handout> handouts) {
        return handouts.stream()
                .map(LatexSheet::handout)
                .collect(Collectors.joining(
                        "\\clearpage\n",
                        HtmlSheet.resource("/preamble.tex") + "\\begin{document}\n",
                        "\\end{document}\n"));
    }

    private static String handout(Handout handout) {
        return "\\sheet{" + Tex.words(handout.title()) + "}{" + Tex.words(handout.subtitle()) + "}\n"
                + handout.blocks().stream().map(block -> block(block) + "\n\n").collect(Collectors.joining());
    }

    private static String block(Handout.Block block) {
        if (block instanceof Handout.Heading heading) {
            return "\\subsection*{" + Tex.words(heading.words()) + "}";
        } else if (block instanceof Handout.Words words) {
            return IntStream.range(0, words.prose().size())
                    .mapToObj(i -> i % 2 == 0
                            ? Tex.words(words.prose().get(i))
                            : math(words.prose().get(i)))
                    .collect(Collectors.joining("", "", "\\par\\penalty300"));
        } else if (block instanceof Handout.Line line) {
            return "\\working{" + line.lead().stream().map(LatexSheet::piece).collect(Collectors.joining())
                    + (line.value() == null ? "\\blank{9em}" : piece(line.value())) + "~" + Tex.words(line.unit())
                    + (line.range() == null ? "" : "\\qquad(" + math(line.range()) + ")") + "}";
        } else if (block instanceof Handout.Figures figures) {
            return figures.pictures().stream()
                    .map(picture -> "\\panel{" + Tex.words(picture.caption()) + "}{" + Tikz.of(picture) + "}")
                    .collect(Collectors.joining("\n", "{\\centering\n", "\\par}"));
        }
        return table((Grid) block);
    }

    private static String table(Grid grid) {
        String columns = grid.starts().stream()
                .skip(1)
                .map(start -> start ? "|r" : "r")
                .collect(Collectors.joining("", "l", ""));
        return grid.rows().stream()
                .map(row -> (row.ruled() ? "\\hline " : "")
                        + row.entries().stream().map(LatexSheet::entry).collect(Collectors.joining(" & ")) + "\\\\\n")
                .collect(Collectors.joining(
                        "", "\\fit{\\begin{tabular}{" + columns + "}\\hline\n", "\\hline\\end{tabular}}"));
    }

    /** The braces keep a label that starts with a bracket from being read as an option. */
    private static String entry(Grid.Entry entry) {
        String arrow = entry.from() == 0 ? "" : entry.from() < 0 ? "$\\searrow$" : "$\\swarrow$";
        String content = switch (entry.sort()) {
            case WORDS -> "{" + Tex.words(entry.text()) + "}";
            case VALUE -> math(entry.text());
            case BLANK -> "\\blank{3.5em}";
        };
        return entry.from() < 0 ? arrow + content : content + arrow;
    }

    private static String piece(String tex) {
        return "\\piece{" + Tex.portable(tex) + "}";
    }

    private static String math(String tex) {
        return "\\(" + Tex.portable(tex) + "\\)";
    }
}
