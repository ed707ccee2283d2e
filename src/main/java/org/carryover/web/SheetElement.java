package org.carryover.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.carryover.marking.Attempt;
import org.carryover.marking.Guided;
import org.carryover.marking.Unaided;
import org.carryover.methods.Method;
import org.carryover.methods.Methods;
import org.carryover.render.Notation;
import org.carryover.render.Working;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Refusal;
import org.jspecify.annotations.Nullable;

/** The server's side of {@code frontend/src/sheet.ts}. Each action is answered with what has changed. */
@Tag("carryover-sheet")
final class SheetElement extends Component {
    private static final long serialVersionUID = 1L;

    private final transient Sitting sitting;
    private transient List<Wire.StepView> sent = List.of();

    private @Nullable String selected;

    SheetElement(Sitting sitting) {
        this.sitting = sitting;
        getElement().setProperty("wordsJson", Words.forBrowser());
    }

    @ClientCallable
    String act(String json) {
        JsonNode action = Json.read(json);
        Room room = Room.in(action.path("room"));
        String error = null;
        try {
            apply(action);
        } catch (InvalidInput | Refusal declined) {
            error = org.springframework.util.StringUtils.capitalize(declined.getMessage());
        }
        var page = new SheetPage(sitting, selected);
        List<Wire.StepView> steps = page.steps();
        int from = 0;
        while (from < Math.min(sent.size(), steps.size()) && sent.get(from).equals(steps.get(from))) {
            from++;
        }
        sent = steps;
        return Json.write(new Wire.Patch(from, steps.subList(from, steps.size()), page.state(room, error)));
    }

    /** How an entry would be read, as TeX; empty if it cannot be. It holds nothing but what was typed. */
    @ClientCallable
    String preview(String id, String text) {
        try {
            return sitting.attempt()
                    .flatMap(attempt -> attempt.sheet()
                            .cell(id)
                            .filter(attempt::isOpen)
                            .map(cell -> Working.asTyped(
                                    Notation.TEX, cell, attempt.read(cell, text).value())))
                    .orElse("");
        } catch (InvalidInput unreadable) {
            return "";
        }
    }

    private void apply(JsonNode action) {
        String value = action.path("value").asText();
        Map<String, String> entries = new LinkedHashMap<>();
        action.path("entries")
                .properties()
                .forEach(entry -> entries.put(entry.getKey(), entry.getValue().asText()));
        if (!List.of("look", "side").contains(action.path("type").asText())) {
            selected = null;
        }
        switch (action.path("type").asText()) {
            case "show" -> sent = List.of();
            case "mode" -> sitting.switchTo(value);
            case "watch" -> sitting.watch(action.path("value").asInt());
            case "select" -> selected = value;
            case "side" -> sitting.tensionSide = value.equals("tension");
            case "options" -> setOptions(Methods.named(value), entries);
            case "restart" -> sitting.restart();
            case "convention" -> sitting.takeOtherConvention();
            case "enter" -> sitting.attempt().ifPresent(attempt -> enter(attempt, entries));
            case "choose" -> {
                sitting.attempt().ifPresent(attempt -> choose(attempt, entries));
                selected = sitting.mode() == Sitting.Mode.CHECK
                        ? entries.keySet().stream().findFirst().orElse(null)
                        : null;
            }
            case "advance" -> sitting.guided().advance();
            case "hint" ->
                sitting.attempt()
                        .ifPresent(attempt -> attempt.sheet().cell(value).ifPresent(attempt::hint));
            case "fill" -> sitting.attempt().ifPresent(Attempt::fillRemaining);
            default -> {}
        }
    }

    private void setOptions(Method method, Map<String, String> options) {
        options.values().removeIf(String::isBlank);
        sitting.set(method, options);
    }

    private static void enter(Attempt attempt, Map<String, String> entries) {
        if (attempt instanceof Guided guided) {
            entries.forEach((id, text) -> guided.sheet().cell(id).ifPresent(cell -> guided.enter(cell, text)));
        } else if (attempt instanceof Unaided unaided) {
            unaided.check(entries);
        }
    }

    private static void choose(Attempt attempt, Map<String, String> entries) {
        if (attempt instanceof Unaided unaided) {
            entries.forEach((id, text) -> unaided.sheet().cell(id).ifPresent(cell -> unaided.choose(cell, text)));
        } else {
            enter(attempt, entries);
        }
    }
}
