package org.carryover.render;

import java.util.List;
import org.carryover.structure.Text;

/** A sentence cut into pieces for typesetting: words at even places, TeX at odd ones. No piece is markup. */
public final class Prose {
    private static final String CUT = "\u0001";
    private static final Text.Style STYLE = new Text.Style() {
        @Override
        public String prose(String text) {
            return text.replace(CUT, " ");
        }

        @Override
        public String math(String tex) {
            return CUT + tex.replace("′", "'") + CUT;
        }

        @Override
        public String textInMath(String text) {
            return Notation.TEX.words(text);
        }
    };

    private Prose() {}

    public static List<String> of(Text text) {
        return List.of(text.in(STYLE).split(CUT, -1));
    }
}
