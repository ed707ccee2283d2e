package org.carryover.classroom;

import java.time.Clock;
import javax.sql.DataSource;

/** The services of the classroom, over one database. */
public record School(Accounts accounts, Classes classes, Assignments assignments, Marks marks) {
    public static School on(DataSource database, Clock clock) {
        var records = new Records(database, clock);
        var accounts = new Accounts(records);
        return new School(accounts, new Classes(records, accounts), new Assignments(records), new Marks(records));
    }
}
