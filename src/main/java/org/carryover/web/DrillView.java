package org.carryover.web;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.WildcardParameter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.carryover.progress.Drills;
import org.carryover.progress.Mode;
import org.carryover.progress.Task;
import org.carryover.structure.UnitSystem;
import org.carryover.worksheet.Skill;

/** One problem of a drill: {@code drill/SKILL/SEED/NUMBER}. */
@Route(value = "drill", layout = Masthead.class)
final class DrillView extends ProblemPage implements HasUrlParameter<String> {
    private static final long serialVersionUID = 1L;
    private static final Pattern ADDRESS = Pattern.compile("([^/]+)/(\\d{1,15})/([1-9]\\d?)");

    private final transient Drills drills;

    DrillView(Drills drills, Desk desk) {
        super(desk);
        this.drills = drills;
    }

    static String address(Skill skill) {
        return "drill/" + skill.key() + "/" + Desk.newSeed() + "/1";
    }

    @Override
    public void setParameter(BeforeEvent event, @WildcardParameter String path) {
        Matcher address = ADDRESS.matcher(path);
        List<Task> plan = address.matches()
                ? drills.plan(
                        new Skill(address.group(1)),
                        Long.parseLong(address.group(2)),
                        desk.units(event).orElse(UnitSystem.SI))
                : List.of();
        int number = plan.isEmpty() ? 1 : Integer.parseInt(address.group(3));
        if (number > plan.size()) {
            event.rerouteToError(NotFoundException.class);
            return;
        }
        Task task = plan.get(number - 1);
        head(Words.of("drill.title", new Skill(address.group(1)).name()), Words.of("drill.text", number, plan.size()));
        sheet(desk.sitting(task, Mode.GUIDED), event);
        getContent()
                .add(paragraph(
                        "onward",
                        number < plan.size()
                                ? new Anchor(plan.get(number).place(), Words.of("drill.next"))
                                : new Anchor("review", Words.of("drill.done"))));
    }
}
