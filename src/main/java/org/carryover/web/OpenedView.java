package org.carryover.web;

import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.Route;

/** A problem that this visitor opened from a file. */
@Route(value = "opened", layout = Masthead.class)
final class OpenedView extends ProblemPage implements HasUrlParameter<String> {
    private static final long serialVersionUID = 1L;

    private final transient Desk desk;

    OpenedView(Desk desk) {
        this.desk = desk;
    }

    @Override
    public void setParameter(BeforeEvent event, String id) {
        desk.find(id).ifPresentOrElse(sitting -> show(sitting, event), () -> event.forwardTo(OpenView.class));
    }
}
