package org.carryover.course;

import org.carryover.structure.Text;

/** What {@code validate} learned about one method on one file. */
public record Finding(String method, Status status, Text message) {
    /** {@code REFUSED} is a refusal that the file did not expect. */
    public enum Status {
        PASSED,
        NOT_CHECKED,
        FAILED,
        REFUSED
    }
}
