package org.carryover.methods;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.carryover.structure.Problem;
import org.carryover.structure.Structure;
import org.carryover.structure.Text;
import org.carryover.worksheet.Worksheet;

/** A way of solving a structure, written out as a worksheet. */
public interface Method {
    /** As on the command line and in problem files. */
    String id();

    default Text name() {
        return Text.of("methods." + id());
    }

    List<Option> options();

    /** Whether the method works out this result, such as {@code reaction.A.y}, where the structure has it. */
    boolean gives(String cellId);

    /** The same for one problem, since a method may find some of its wanted values and not others. */
    default boolean gives(Problem problem, String cellId) {
        return gives(cellId);
    }

    /**
     * Works the problem.
     *
     * @param options by name; one that only another method takes is ignored
     * @param choices what the student has chosen so far, by cell id
     * @throws Refusal if the structure is unstable or outside the method's scope
     * @throws InvalidInput if an option's value or a choice is not allowed
     */
    Worksheet write(Problem problem, Map<String, String> options, Map<String, String> choices);

    /** A structure that the working arrives at, and that can be opened as a problem of its own. */
    default Optional<Structure> leadsTo(Problem problem) {
        return Optional.empty();
    }

    default Worksheet write(Problem problem, Map<String, String> options) {
        return write(problem, options, Map.of());
    }
}
