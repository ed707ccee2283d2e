package org.carryover.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Text;
import org.jspecify.annotations.Nullable;

/**
 * The server's side of {@code frontend/src/form.ts}. A field's name is also the key of its label in
 * {@code messages/teach.properties}. What is refused stays in the form, under the reason.
 */
@Tag("carryover-form")
final class Form extends Component {
    private static final long serialVersionUID = 1L;

    /** @param type an input's type, a password's autocomplete word, {@code select} or {@code zone} */
    record Field(
            String name,
            String type,
            String label,
            @Nullable String help,
            String value,
            List<Wire.Labelled> options) {}

    /** @param question asked before the action is taken, if it cannot be undone */
    record Button(String label, @Nullable String question) {}

    /** What was in the fields. */
    record Values(JsonNode json) {
        String text(String name) {
            return json.path(name).asText();
        }

        boolean isOn(String name) {
            return json.has(name);
        }

        byte[] file(String name) {
            if (text(name).isEmpty()) {
                throw new InvalidInput("teach.no-file");
            }
            return Base64.getDecoder().decode(text(name));
        }

        double number(String name) {
            String typed = text(name).replace("%", "").replace(',', '.').strip();
            if (!typed.matches("-?(\\d{1,9}\\.?\\d*|\\.\\d+)")) {
                throw new InvalidInput("teach.not-a-number", Text.of("teach." + name));
            }
            return Double.parseDouble(typed);
        }
    }

    private final transient List<Field> fields = new ArrayList<>();
    private final transient List<Button> buttons = new ArrayList<>();
    private final transient List<Consumer<Values>> actions = new ArrayList<>();

    Form text(String name, Object value) {
        return field(name, "text", Text.of("structure.verbatim", value).plain());
    }

    Form tick(String name, boolean on) {
        return field(name, "checkbox", on ? "on" : "");
    }

    Form select(String name, String value, List<Wire.Labelled> options) {
        return field(name, "select", value, options);
    }

    /** The labels are under the field's own key, with the value after a dot. */
    Form oneOf(String name, String value, String... values) {
        return select(
                name,
                value,
                Arrays.stream(values)
                        .map(each -> new Wire.Labelled(
                                each, Text.of("teach." + name + "." + each).plain()))
                        .toList());
    }

    Form field(String name, String type, String value) {
        return field(name, type, value, List.of());
    }

    Form field(String name, String type, String value, List<Wire.Labelled> options) {
        Text help = Text.of("teach." + name + ".help");
        fields.add(new Field(
                name, type, Text.of("teach." + name).plain(), help.isKnown() ? help.plain() : null, value, options));
        return this;
    }

    Form button(String key, Consumer<Values> action) {
        return button(key, null, action);
    }

    Form button(String key, @Nullable String question, Consumer<Values> action) {
        buttons.add(new Button(Text.of("teach." + key).plain(), question));
        actions.add(action);
        getElement()
                .setProperty(
                        "spec",
                        Json.write(Map.of(
                                "fields",
                                fields,
                                "buttons",
                                buttons,
                                "cancel",
                                Words.of("cancel"),
                                "tooLarge",
                                Words.of("ui.too-large"))));
        return this;
    }

    /** Returns why the action was not taken; empty if it was. */
    @ClientCallable
    String submit(int button, String json) {
        return Failures.of(() -> actions.get(button).accept(new Values(Json.read(json))))
                .orElse("");
    }
}
