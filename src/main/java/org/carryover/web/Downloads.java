package org.carryover.web;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.server.streams.DownloadResponse;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.carryover.classroom.Denied;

/** Links to files that are written when they are asked for. */
final class Downloads {
    private Downloads() {}

    /** The name may hold a user's words; only its letters and digits are kept. */
    static Anchor link(String words, String name, String extension, Supplier<String> content) {
        String stem = name.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
        String file = (stem.isEmpty() ? "carryover" : stem) + "." + extension;
        return new Anchor(
                DownloadHandler.fromInputStream(event -> {
                    try {
                        byte[] bytes = content.get().getBytes(StandardCharsets.UTF_8);
                        return new DownloadResponse(
                                new ByteArrayInputStream(bytes), file, "application/octet-stream", bytes.length);
                    } catch (Denied denied) {
                        return DownloadResponse.error(403);
                    }
                }),
                words);
    }

    /** HTML of the app's own writing, which opens in a new tab. */
    static Anchor page(String words, Supplier<String> html) {
        var link = new Anchor(
                DownloadHandler.fromInputStream(event -> new DownloadResponse(
                                new ByteArrayInputStream(html.get().getBytes(StandardCharsets.UTF_8)),
                                "carryover.html",
                                "text/html;charset=utf-8",
                                -1))
                        .inline(),
                words);
        link.setTarget("_blank");
        return link;
    }
}
