package org.carryover.classroom;

import org.carryover.Store;

class SchoolOnPostgresqlTest extends SchoolTest {
    @Override
    Store store() {
        return Store.POSTGRESQL;
    }
}
