package org.carryover.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A command whose outcome is its exit status. */
abstract class Subcommand implements Callable<Integer> {
    @CommandLine.Spec
    CommandLine.Model.@Nullable CommandSpec spec;

    abstract Outcome run(CommandLine command);

    @Override
    public Integer call() {
        return run(Objects.requireNonNull(spec).commandLine()).exitStatus;
    }
}
