package org.carryover.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.carryover.worksheet.Panel;

/**
 * The space that the browser has for the figure, in pixels.
 *
 * @param stacked whether the panels share the height; otherwise they are shown one at a time
 */
record Room(int width, int height, boolean stacked) {
    private static final int CHART = 150;
    private static final int CAPTION = 30;

    Room {
        width = Math.max(280, Math.min(width, 720));
        height = Math.max(180, Math.min(height, 1200));
    }

    static Room in(JsonNode json) {
        return new Room(
                json.path("width").asInt(),
                json.path("height").asInt(),
                json.path("stacked").asBoolean());
    }

    int heightOfOne(List<Panel> panels) {
        int drawings =
                (int) panels.stream().filter(Panel.Drawing.class::isInstance).count();
        return stacked
                ? Math.min(400, (height - CHART * (panels.size() - drawings)) / Math.max(1, drawings) - CAPTION)
                : height;
    }
}
