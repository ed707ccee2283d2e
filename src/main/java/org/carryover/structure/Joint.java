package org.carryover.structure;

import java.util.regex.Pattern;

/** A named point. Names go into cell ids and option lists, so they hold no dot, comma or space. */
public record Joint(String name, Vec at) implements Part {
    private static final Pattern NAME = Pattern.compile("[^.,\\s\\p{C}\\p{Z}]{1,24}");

    public Joint {
        if (!NAME.matcher(name).matches()) {
            throw new InvalidInput("structure.joint-name", Spelling.excerpt(name));
        }
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
