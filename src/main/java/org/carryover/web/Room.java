package org.carryover.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.carryover.structure.Structure;
import org.carryover.worksheet.Panel;

/**
 * The space that the browser has for the figure, in pixels.
 *
 * @param stacked whether the panels share the height; otherwise they are shown one at a time
 */
record Room(int width, int height, boolean stacked) {
    private static final int CHART = 150;
    private static final int CAPTION = 34;
    private static final int LEAST_FOR_BEAM = 140;
    private static final int LEAST_FOR_FRAME = 250;
    private static final int MOST = 440;

    Room {
        width = Math.max(280, Math.min(width, 560));
        height = Math.max(200, Math.min(height, 1200));
    }

    static Room in(JsonNode json) {
        return new Room(
                json.path("width").asInt(),
                json.path("height").asInt(),
                json.path("stacked").asBoolean());
    }

    /** Packs the panels, in order, into as few tabs as leave each one legible. */
    List<List<Panel>> tabs(List<Panel> panels, Structure structure) {
        boolean beam = structure.isLevel();
        var tabs = new ArrayList<List<Panel>>();
        int left = 0;
        for (Panel panel : panels) {
            int needed = panel instanceof Panel.Drawing
                    ? CAPTION + (beam ? LEAST_FOR_BEAM : LEAST_FOR_FRAME)
                    : panel instanceof Panel.Plan ? LEAST_FOR_FRAME : CHART;
            if (!stacked || needed > left) {
                tabs.add(new ArrayList<>());
                left = height;
            }
            tabs.get(tabs.size() - 1).add(panel);
            left -= needed;
        }
        return tabs;
    }

    int heightOfOne(List<Panel> tab) {
        int drawings = (int) tab.stream()
                .filter(panel -> panel instanceof Panel.Drawing || panel instanceof Panel.Plan)
                .count();
        return stacked
                ? Math.min(MOST, (height - CHART * (tab.size() - drawings)) / Math.max(1, drawings) - CAPTION)
                : height;
    }
}
