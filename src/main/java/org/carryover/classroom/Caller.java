package org.carryover.classroom;

/**
 * Where a request comes from.
 *
 * @param guest the learner id of the browser's cookie
 * @param address its network address, which a whole class may share
 */
public record Caller(String guest, String address) {}
