package org.carryover.structure;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** SI or US customary units. */
public enum UnitSystem {
    SI,
    US;

    public static UnitSystem of(Units units) {
        return units.length().equals("ft") || units.length().equals("in") ? US : SI;
    }

    public static Optional<UnitSystem> named(String id) {
        return Arrays.stream(values())
                .filter(system -> system.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** As in addresses, flags and file names. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Units usual() {
        return this == US ? new Units("kip", "ft") : new Units("kN", "m");
    }
}
