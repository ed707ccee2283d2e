package org.carryover.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.carryover.course.ProblemFile;
import org.carryover.methods.Method;
import org.carryover.render.JsonSheet;
import org.carryover.render.TextSheet;
import org.carryover.worksheet.Worksheet;
import picocli.CommandLine;

/** Prints the worked solution of each file. */
@CommandLine.Command(name = "solve")
final class Solve extends Subcommand {
    @CommandLine.Parameters(arity = "1..*", paramLabel = "FILE")
    List<String> files = new ArrayList<>();

    @CommandLine.Mixin
    MethodFlags flags = new MethodFlags();

    @Override
    Outcome run(CommandLine command) {
        var report = new Report(command, flags.json);
        return files.stream()
                .map(file -> report.attempt(file, () -> solve(file, report)))
                .reduce(Outcome.SOLVED, Outcome::worse);
    }

    private Outcome solve(String name, Report report) {
        ProblemFile file = flags.read(name);
        Map<String, String> options = file.optionsWith(flags.options);
        Method method = flags.methodFor(file);
        Worksheet sheet = method.write(file.problem(), options);
        if (report.json()) {
            report.print(Report.about(name, Outcome.SOLVED)
                    .put("method", method.id())
                    .<ObjectNode>set("cells", JsonSheet.cells(sheet)));
        } else {
            report.say("cli.heading", file.problem().title(), method.name(), name);
            report.print(TextSheet.of(sheet));
        }
        return Outcome.SOLVED;
    }
}
