package org.carryover.web;

import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.spring.annotation.VaadinSessionScope;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.carryover.course.ProblemFile;
import org.carryover.marking.Comma;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The problems that one visitor has in hand, so that a reload or a visit to another page loses nothing. */
@Component
@VaadinSessionScope
final class Desk {
    private static final int MOST_SITTINGS = 30;

    /** The least recently used comes first. */
    private final Map<String, Sitting> sittings = new LinkedHashMap<>(16, 0.75f, true);

    private @Nullable String lastOpened;

    Sitting sitting(String id, ProblemFile file) {
        Sitting sitting = sittings.computeIfAbsent(
                id,
                key -> new Sitting(
                        file, Comma.in(VaadinSession.getCurrent().getBrowser().getLocale())));
        if (sittings.size() > MOST_SITTINGS) {
            sittings.remove(sittings.keySet().iterator().next());
        }
        return sitting;
    }

    Optional<Sitting> find(String id) {
        return Optional.ofNullable(sittings.get(id));
    }

    /** Returns the problem's id, which is the same whenever the text is. */
    String open(String text) {
        lastOpened = text;
        String id =
                UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
        sitting(id, ProblemFile.parse(text));
        return id;
    }

    Optional<String> lastOpened() {
        return Optional.ofNullable(lastOpened);
    }
}
