package org.carryover.progress;

import org.carryover.Store;

class ProgressOnPostgresqlTest extends ProgressTest {
    @Override
    Store store() {
        return Store.POSTGRESQL;
    }
}
