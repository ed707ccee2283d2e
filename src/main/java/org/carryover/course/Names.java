package org.carryover.course;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.carryover.structure.Spelling;

/** The joints or the members of a file, looked up by name. */
final class Names<T> {
    private final String unknownKey;
    private final Map<String, T> byName = new LinkedHashMap<>();

    Names(String unknownKey) {
        this.unknownKey = unknownKey;
    }

    void put(String name, T named) {
        byName.put(name, named);
    }

    Optional<T> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    List<T> all() {
        return List.copyOf(byName.values());
    }

    T namedBy(Yaml value) {
        return named(value.text(), value);
    }

    T named(String name, Yaml place) {
        return find(name)
                .orElseThrow(() -> place.error(
                        unknownKey, Spelling.excerpt(name), Spelling.excerpt(String.join(", ", byName.keySet()))));
    }
}
