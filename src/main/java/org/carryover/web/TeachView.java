package org.carryover.web;

import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import java.time.ZoneId;
import java.util.List;
import org.carryover.classroom.School;
import org.carryover.classroom.SchoolClass;

/** A teacher's classes. */
@Route(value = "teach", layout = Masthead.class)
final class TeachView extends SchoolPage {
    private static final long serialVersionUID = 1L;

    TeachView(School school) {
        super(school);
    }

    @Override
    void draw() {
        List<SchoolClass> classes = school.classes().taught(actor());
        head(say("classes"));
        if (classes.isEmpty()) {
            add(new Paragraph(say("classes.none")));
        } else {
            var list = new Listing(say("classes"), List.of(say("class"), say("code"), say("zone")));
            classes.forEach(each -> list.row(
                    List.of(new Listing.Link(each.name(), "teach/class/" + each.id()), each.code(), each.zone())));
            add(list.done());
        }
        section("new-class");
        List<Wire.Labelled> zones = ZoneId.getAvailableZoneIds().stream()
                .filter(zone -> zone.equals("UTC") || (zone.contains("/") && !zone.matches("(Etc|SystemV)/.*")))
                .sorted()
                .map(zone -> new Wire.Labelled(zone, zone.replace('_', ' ')))
                .toList();
        add(new Form()
                .text("class-name", "")
                .field("zone", "zone", "UTC", zones)
                .button(
                        "make-class",
                        form -> go("teach/class/"
                                + school.classes()
                                        .create(actor(), form.text("class-name"), form.text("zone"))
                                        .id())));
        section("colleagues");
        add(new Form()
                .button(
                        "invite",
                        form -> done(
                                say("invite.link"),
                                toCopy("welcome/" + school.accounts().invite(actor())))));
    }
}
