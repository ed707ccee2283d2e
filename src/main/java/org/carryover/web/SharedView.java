package org.carryover.web;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Route;
import org.carryover.course.Share;

/** A shared problem, which becomes the visitor's own. */
@Route(value = "shared", layout = Masthead.class)
final class SharedView extends LinkPage {
    private static final long serialVersionUID = 1L;

    SharedView(Desk desk) {
        super(desk);
    }

    @Override
    void draw(Share share) {
        UI.getCurrent().getPage().executeJs("location.replace($0)", desk.open(share));
    }
}
