package org.carryover.web;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.server.AppShellSettings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.DigestUtils;

/** Loads the script and the style sheet that {@code frontend} builds. Vaadin needs this class to be public. */
public final class Shell implements AppShellConfigurator {
    private static final long serialVersionUID = 1L;
    private static final String SCRIPT = versioned("assets/main.js");
    private static final String STYLES = versioned("assets/main.css");

    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setViewport("width=device-width, initial-scale=1, interactive-widget=resizes-content");
        settings.addLink("stylesheet", STYLES);
        settings.addLink("icon", "icon.svg");
        settings.addInlineWithContents(
                "<script type=\"module\" src=\"" + SCRIPT + "\"></script>", Inline.Wrapping.NONE);
    }

    /** Browsers keep assets for an hour, so the address changes whenever the content does. */
    private static String versioned(String asset) {
        try (InputStream content = new ClassPathResource("META-INF/resources/" + asset).getInputStream()) {
            return asset + "?v=" + DigestUtils.md5DigestAsHex(content);
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
