package org.carryover.course;

import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;

/** Finds $…$ and $$…$$ in Markdown, before its underscores and stars can be taken for emphasis. */
final class TexParser implements InlineContentParserFactory {
    /** A formula. One that never ends has no text. */
    static final class Tex extends CustomNode {
        final String text;
        final boolean display;

        Tex(String text, boolean display) {
            this.text = text;
            this.display = display;
        }
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('$');
    }

    @Override
    public InlineContentParser create() {
        return state -> {
            org.commonmark.parser.beta.Scanner scanner = state.scanner();
            boolean display = scanner.next("$$") || !scanner.next('$');
            Position start = scanner.position();
            if (scanner.find('$') < 0) {
                return ParsedInline.of(new Tex("", false), start);
            }
            String text = scanner.getSource(start, scanner.position()).getContent();
            boolean closed = scanner.next(display ? "$$" : "$");
            return ParsedInline.of(new Tex(closed ? text : "", display), scanner.position());
        };
    }
}
