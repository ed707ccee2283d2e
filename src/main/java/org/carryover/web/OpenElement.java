package org.carryover.web;

import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.util.Base64;
import org.carryover.course.TextFile;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** The server's side of {@code frontend/src/open.ts}. */
@Tag("carryover-open")
final class OpenElement extends Component {
    private static final long serialVersionUID = 1L;

    /** @param text the file as it was read, for the user to mend */
    record Failure(String message, int line, @Nullable String text) {}

    private final transient Desk desk;

    OpenElement(Desk desk) {
        this.desk = desk;
        getElement().setProperty("wordsJson", Words.forBrowser());
        getElement().setProperty("text", desk.lastOpened().orElse(Words.of("open.sample")));
    }

    /** Goes to the problem's page, or returns why it cannot. */
    @ClientCallable
    String open(String base64) {
        String text = null;
        try {
            text = TextFile.decode(Base64.getDecoder().decode(base64));
            String id = desk.open(text);
            getUI().ifPresent(ui -> ui.navigate(OpenedView.class, id));
            return "null";
        } catch (InvalidInput invalid) {
            return Json.write(new Failure(invalid.getMessage(), invalid.line().orElse(0), text));
        } catch (Refusal refusal) {
            return Json.write(new Failure(refusal.getMessage(), 0, text));
        } catch (DataAccessException | TransactionException unsaved) {
            return Json.write(new Failure(Failures.unforeseen(unsaved), 0, text));
        }
    }
}
