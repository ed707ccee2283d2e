package org.carryover.web;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import java.io.IOException;
import java.util.Comparator;
import org.springframework.stereotype.Component;

/** Looks after each browser's tabs: it bounds how many are held, and tells one whose action failed. */
@Component
final class Tabs implements VaadinServiceInitListener {
    private static final long serialVersionUID = 1L;

    /** A tab that has been let go loads again at its next action. */
    private static final int MOST = 30;

    @Override
    public void serviceInit(ServiceInitEvent started) {
        started.getSource().addUIInitListener(opened -> welcome(opened.getUI()));
        started.getSource()
                .addSessionInitListener(
                        begun -> begun.getSession().setErrorHandler(error -> tell(error.getThrowable())));
    }

    private static void welcome(UI tab) {
        tab.getSession().getUIs().stream()
                .sorted(Comparator.comparingInt(UI::getUIId).reversed())
                .skip(MOST)
                .forEach(UI::close);
        String offline = Words.of("offline");
        tab.getReconnectDialogConfiguration().setDialogText(offline);
        tab.getReconnectDialogConfiguration().setDialogTextGaveUp(offline);
    }

    private static void tell(Throwable failure) {
        // The browser has gone, so there is nobody to tell.
        if (failure instanceof IOException) {
            return;
        }
        String words = Failures.unforeseen(failure);
        UI tab = UI.getCurrent();
        if (tab != null) {
            tab.getPage().executeJs("dispatchEvent(new CustomEvent('carryover-fault', {detail: $0}))", words);
        }
    }
}
