package org.carryover.classroom;

/**
 * Someone who has signed in.
 *
 * @param stamp changes with the password, which ends every session that holds the old one
 */
public record Account(String id, String login, String name, boolean isTeacher, String stamp)
        implements java.io.Serializable {
    private static final long serialVersionUID = 1L;
}
