package org.carryover.web;

import org.carryover.structure.InvalidInput;

/** Tells of a bad lesson or data folder in a sentence, in place of a stack trace. Spring needs this class to be public. */
public final class StartFailure extends org.springframework.boot.diagnostics.AbstractFailureAnalyzer<InvalidInput> {
    @Override
    protected org.springframework.boot.diagnostics.FailureAnalysis analyze(Throwable failure, InvalidInput cause) {
        return new org.springframework.boot.diagnostics.FailureAnalysis(cause.getMessage(), null, cause);
    }
}
