package org.carryover.web;

import java.util.stream.Collectors;
import org.carryover.structure.Text;

/** The web app's own sentences, from {@code messages/web.properties}. */
final class Words {
    private static final String FOR_BROWSER = "ui.";

    private Words() {}

    static String of(String key, Object... arguments) {
        return Text.of("web." + key, arguments).plain();
    }

    /** The labels that the elements in {@code frontend} need, as JSON. */
    static String forBrowser(String bundle) {
        return Json.write(java.util.ResourceBundle.getBundle("messages/" + bundle).keySet().stream()
                .collect(Collectors.toMap(
                        key -> key, key -> Text.of(bundle + "." + key).plain())));
    }

    /** Those of the sheet. */
    static String forBrowser() {
        return Json.write(java.util.ResourceBundle.getBundle("messages/web").keySet().stream()
                .filter(key -> key.startsWith(FOR_BROWSER))
                .collect(Collectors.toMap(key -> key.substring(FOR_BROWSER.length()), Words::of)));
    }
}
