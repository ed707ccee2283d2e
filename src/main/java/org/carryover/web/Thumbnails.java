package org.carryover.web;

import java.util.List;
import java.util.Map;
import org.carryover.course.Lesson;
import org.carryover.render.Figure;
import org.carryover.render.Sight;
import org.carryover.structure.Drill;
import org.carryover.structure.Structure;
import org.carryover.structure.Text;
import org.carryover.worksheet.Mark;
import org.carryover.worksheet.Panel;
import org.carryover.worksheet.SheetWriter;
import org.carryover.worksheet.Worksheet;
import org.springframework.stereotype.Component;

/** A small drawing of each lesson's structure, made once. */
@Component
final class Thumbnails {
    private final Map<String, String> drawings = new java.util.concurrent.ConcurrentHashMap<>();

    String of(Lesson lesson) {
        return drawings.computeIfAbsent(lesson.id(), id -> {
            Structure structure = lesson.file().problem().structure();
            var figure =
                    new Figure(structure, Sight.ofAll(new SheetWriter(structure, Map.of()).finish()), 320, 215, true);
            if (lesson.file().problem().drill() instanceof Drill.OnLoads) {
                Worksheet sheet =
                        lesson.file().lessonMethod().write(lesson.file().problem(), Map.of());
                return new Figure(structure, Sight.ofAll(sheet), 320, 215, true)
                        .svg(sheet.steps().get(0).figure().get(0))
                        .orElseThrow();
            }
            return figure.svg(new Panel.Drawing(
                            Text.verbatim(lesson.file().problem().title()), List.of(Mark.Layer.LOADS)))
                    .orElseThrow();
        });
    }
}
