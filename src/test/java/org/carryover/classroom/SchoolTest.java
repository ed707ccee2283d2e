package org.carryover.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.carryover.Samples;
import org.carryover.Store;
import org.carryover.marking.Comma;
import org.carryover.marking.Scoring;
import org.carryover.marking.Verdict;
import org.carryover.progress.Database;
import org.carryover.progress.Mode;
import org.carryover.progress.Progress;
import org.carryover.progress.Sitting;
import org.carryover.progress.Task;
import org.carryover.structure.InvalidInput;
import org.carryover.structure.Refusal;
import org.carryover.worksheet.Cell;
import org.junit.jupiter.api.Test;

class SchoolTest extends OnCampus {
    @Test
    void linksWorkOnceAndANewPasswordEndsOldSessions() {
        Accounts accounts = school.accounts();
        String session = accounts.openSession(campus.ann);
        String link = school.classes()
                .passwordToken(
                        campus.teacher,
                        campus.first.id(),
                        campus.place(campus.ann).id());
        String invitation = accounts.invite(campus.teacher);

        assertThat(accounts.firstTeacherToken()).isEmpty();
        assertThat(accounts.purposeOf(session)).isEmpty();
        assertThat(accounts.inSession(link)).isEmpty();
        assertThat(accounts.inSession(session)).contains(campus.ann);
        assertThatThrownBy(() -> accounts.redeem(link, new Accounts.Newcomer("", "", "short"), Campus.LAB))
                .hasMessageContaining("from 8");
        assertThatThrownBy(() -> accounts.redeem(invitation, Campus.person("ANN"), Campus.LAB))
                .hasMessageContaining("already an account");

        accounts.redeem(link, new Accounts.Newcomer("", "", "a new password"), Campus.LAB);

        assertThat(accounts.inSession(session)).isEmpty();
        assertThat(accounts.purposeOf(link)).isEmpty();
        assertThat(accounts.signIn(" Ann@Example.edu ", "a new password", Campus.LAB)
                        .id())
                .isEqualTo(campus.ann.id());
        assertThat(accounts.purposeOf(invitation)).contains(Accounts.Purpose.TEACHER);
        campus.pass(Duration.ofDays(8));
        assertThat(accounts.purposeOf(invitation)).isEmpty();
    }

    @Test
    void guessingIsSlowedWithoutLockingOutTheRestOfTheLab() {
        for (int i = 0; i < 10; i++) {
            assertThatThrownBy(() -> school.accounts().signIn("ann@example.edu", "guess", Campus.LAB))
                    .isInstanceOf(InvalidInput.class);
            assertThatThrownBy(() -> school.classes().nameFor("GUESS", Campus.LAB))
                    .hasMessageContaining("No class");
        }

        assertThatThrownBy(() -> school.accounts().signIn("ann@example.edu", Campus.PASSWORD, Campus.LAB))
                .hasMessageContaining("too many");
        assertThatThrownBy(() -> school.classes().nameFor(campus.first.code(), Campus.LAB))
                .hasMessageContaining("too many");
        assertThat(school.accounts().signIn("ben@example.edu", Campus.PASSWORD, Campus.LAB))
                .isEqualTo(campus.ben);
        assertThat(school.classes()
                        .nameFor(
                                campus.first.code().toLowerCase(Locale.ROOT),
                                new Caller("next seat", Campus.LAB.address())))
                .isEqualTo("Structures I");
        campus.pass(Duration.ofMinutes(16));
        assertThat(school.accounts().signIn("ann@example.edu", Campus.PASSWORD, Campus.LAB))
                .isEqualTo(campus.ann);
    }

    @Test
    void aGuestsWorkJoinsWithThemAndGoesWhenTheyAreDeleted() {
        var progress = new Progress(database, campus);
        Sitting lesson =
                progress.open("browser", Task.of("lesson/one-joint", Campus.BEAM), Comma.THOUSANDS, Mode.GUIDED);
        lesson.perform("advance", "", Map.of());
        lesson.perform("enter", "", Map.of("k.B.A", "4/6"));

        Account dee = school.classes().register(campus.first.code(), Campus.person("Dee"), new Caller("browser", ""));

        assertThat(progress.visits("browser")).isEmpty();
        assertThat(school.accounts().export(dee)).contains("\"Structures I\"", "4/6", "\"right\"");

        school.classes().join(campus.ann, campus.second.code(), Campus.LAB);
        school.classes().delete(campus.teacher, campus.first.id());

        assertThat(progress.visits(dee.id())).isEmpty();
        assertThatThrownBy(() -> school.accounts().own(dee)).isInstanceOf(Denied.class);
        assertThat(school.assignments().mine(campus.ann))
                .extracting(Map.Entry::getKey)
                .containsExactly("Structures II");
    }

    @Test
    void eachStudentKeepsNumbersOfTheirOwnAndTheTeacherSeesTheSlip() {
        Assignment set = campus.assign(Terms.Style.GUIDED);
        Sitting ann = begun(campus.ann, set);
        Sitting ben = begun(campus.ben, set);
        enter(ann, "k.B.A", 0.75);
        enter(ann, "k.B.A", 1);
        enter(ben, "k.B.A", 1);
        enter(begun(campus.teacher, set), "k.B.A", 9);
        Gradebook book = school.marks().gradebook(campus.teacher, campus.first.id());
        String place = campus.place(campus.ann).id();

        assertThat(ann.task().file().numbers())
                .isNotEqualTo(ben.task().file().numbers())
                .isEqualTo(campus.work(campus.ann, set).task().file().numbers());
        assertThat(book.heat(set, List.of("k.B.A"))).isEqualTo(new Gradebook.Heat(1, 2));
        assertThat(book.mistakes(set))
                .extracting(made -> made.getKey().plain() + made.getValue())
                .containsExactly("3EI/L with a locked far end1");
        assertThat(school.marks().moves(campus.teacher, set.id(), place))
                .extracting(move -> move.verdicts().get("k.B.A"))
                .containsExactly(null, "wrong", "right");
        Sitting then = school.marks().replay(campus.teacher, set.id(), place, 2);
        assertThat(then.attempt().orElseThrow().isOpen(Samples.cell(then.sheet(), "k.B.A")))
                .isTrue();
        assertThatThrownBy(() -> enter(then, "k.B.A", 1)).isInstanceOf(Refusal.class);
    }

    @Test
    void triesAndHintsCostWhatTheTeacherSet() {
        Assignment set = fixed(Terms.Style.GUIDED, new Scoring(2, 0.5, true));
        Sitting ann = begun(campus.ann, set);
        enter(ann, "k.B.A", 3);
        enter(ann, "k.B.A", 1);
        ann.perform("hint", "k.B.C", Map.of());
        enter(ann, "k.B.C", 1);
        ann.perform("restart", "", Map.of());

        assertThat(campus.grade(campus.ann, set).shown()).isEqualTo("1.5");
        assertThat(campus.grade(campus.ben, set).marks()).isEmpty();
    }

    @Test
    void lateWorkLosesItsShareButNeverLowersAMark() {
        Assignment set = fixed(Terms.Style.CHECK, Scoring.USUAL);
        Sitting ann = campus.work(campus.ann, set);
        List.of("k.B.A", "k.B.C", "df.B.A", "df.B.C").forEach(id -> enter(ann, id, 1));
        campus.pass(Duration.ofHours(49));
        enter(ann, "fem.A.B", 1);
        enter(campus.work(campus.ben, set), "fem.A.B", 1);

        assertThat(campus.grade(campus.ann, set).shown()).isEqualTo("4");
        assertThat(campus.grade(campus.ben, set))
                .matches(Grade::isLate)
                .extracting(Grade::shown)
                .isEqualTo("0.5");

        school.assignments()
                .extend(campus.teacher, set.id(), campus.place(campus.ann).id(), campus.instant());
        assertThat(campus.grade(campus.ann, set).shown()).isEqualTo("5");
    }

    @Test
    void aTestGivesNothingAwayUntilTheLastDeadlineAndCountsWhatWasSaved() {
        Assignment set = fixed(Terms.Style.TEST, Scoring.USUAL);
        school.assignments()
                .extend(
                        campus.teacher,
                        set.id(),
                        campus.place(campus.ben).id(),
                        campus.instant().plus(Duration.ofDays(2)));
        Sitting ann = campus.work(campus.ann, set);
        Cell stiffness = Samples.cell(ann.sheet(), "k.B.A");
        enter(ann, "k.B.A", 3);
        enter(ann, "k.B.A", 1);
        enter(ann, "fem.A.B", 3);
        ann.perform("hint", "k.B.C", Map.of());
        assertThat(school.assignments().shuttingSandbox(campus.ann)).contains("Two spans");
        campus.pass(Duration.ofHours(25));
        ann.catchUp();

        assertThatThrownBy(() -> enter(ann, "k.B.C", 1)).hasMessageContaining("closed");
        assertThat(ann.attempt().orElseThrow().judgement(stiffness)).isEmpty();
        assertThat(ann.attempt().orElseThrow().summary().hints()).isZero();
        assertThat(school.assignments().notice(campus.ann, set.id()).marks()).isEmpty();
        assertThat(school.accounts().export(campus.ann)).contains("k.B.A").doesNotContain("right", "wrong");
        assertThat(school.assignments().shuttingSandbox(campus.ann)).isEmpty();
        assertThat(school.assignments().shuttingSandbox(campus.ben)).isPresent();

        campus.pass(Duration.ofHours(24));
        ann.catchUp();

        assertThat(ann.attempt()
                        .orElseThrow()
                        .judgement(stiffness)
                        .orElseThrow()
                        .verdict())
                .isEqualTo(Verdict.RIGHT);
        assertThat(school.assignments().notice(campus.ann, set.id()).marks()).hasValue(1);
    }

    @Test
    void markingAgainIsPreviewedFirstAndLeavesOverridesAlone() {
        Assignment set = fixed(Terms.Style.GUIDED, Scoring.USUAL);
        for (Account student : List.of(campus.ann, campus.ben)) {
            Sitting sitting = begun(student, set);
            enter(sitting, "k.B.A", 1.04);
            enter(sitting, "k.B.A", 1);
        }
        school.marks()
                .override(campus.teacher, set.id(), campus.place(campus.ben).id(), 20.0);

        assertThat(school.marks().previewRemark(campus.teacher, set.id(), 0.05))
                .extracting(change -> change.student().line().name() + " "
                        + change.before().shown() + " " + change.after().shown())
                .containsExactly("Ann 0 1");
        assertThat(campus.grade(campus.ann, set).shown()).isEqualTo("0");

        school.marks().remark(campus.teacher, set.id(), 0.05);

        assertThat(campus.grade(campus.ann, set).shown()).isEqualTo("1");
        assertThat(campus.grade(campus.ben, set).shown()).isEqualTo("20");
    }

    @Test
    void exportsKeepTheRostersIdsAndLeaveOutWhomTheSystemWouldNotKnow() {
        Assignment set = fixed(Terms.Style.CHECK, Scoring.USUAL);
        enter(campus.work(campus.ann, set), "k.B.A", 1);
        String canvas =
                "Student,ID,SIS User ID,SIS Login ID,Section\nPoints Possible\n\"Lee, Ann\",71,007,ann@example.edu,A\n=1+1,72,008,dee,A\n";
        school.classes()
                .importRoster(
                        campus.teacher,
                        campus.first.id(),
                        RosterFile.read(canvas.getBytes(StandardCharsets.UTF_8)).lines());
        Gradebook book = school.marks().gradebook(campus.teacher, campus.first.id());

        assertThat(Export.CANVAS.csv(book).lines())
                .containsExactly(
                        "Student,ID,SIS User ID,SIS Login ID,Section,Two spans",
                        "Points Possible,,,,,28",
                        "'=1+1,72,008,dee,A,",
                        "\"Lee, Ann\",71,007,ann@example.edu,A,1");
        assertThat(Export.MOODLE.csv(book).lines())
                .containsExactly("Name,ID number,Email address,Two spans", "'=1+1,008,,", "\"Lee, Ann\",007,,1");
        assertThat(Export.MOODLE.unmatched(book)).extracting(Student::login).containsExactly("ben@example.edu");
        assertThat(Export.PLAIN.csv(book)).contains("Ben,ben@example.edu,,,");
    }

    @Test
    void aCopyInTheOtherSortOfDatabaseHoldsEverything() {
        Assignment set = fixed(Terms.Style.GUIDED, Scoring.USUAL);
        enter(begun(campus.ann, set), "k.B.A", 1);
        try (var other = (store() == Store.SQLITE ? Store.POSTGRESQL : Store.SQLITE)
                .create(folder)
                .get()) {
            Database.copy(database, other);
            School copy = School.on(other, campus);

            assertThat(copy.accounts().signIn("teacher@example.edu", Campus.PASSWORD, Campus.LAB))
                    .isEqualTo(campus.teacher);
            assertThat(copy.accounts().export(campus.ann))
                    .isEqualTo(school.accounts().export(campus.ann));
            assertThat(copy.assignments().notice(campus.ann, set.id()).marks()).hasValue(1);
            assertThatThrownBy(() -> Database.copy(database, other)).hasMessageContaining("already holds data");
        }
    }

    private Sitting begun(Account student, Assignment set) {
        Sitting sitting = campus.work(student, set);
        sitting.perform("advance", "", Map.of());
        return sitting;
    }

    /** The lesson's usual numbers, for everyone. */
    private Assignment fixed(Terms.Style style, Scoring scoring) {
        String beam = """
                joints: {A: [0, 0], B: [6, 0], C: [10, 0]}
                members: {AB: {}, BC: {}}
                supports: {A: fixed, B: roller, C: fixed}
                loads: [{member: AB, distributed: 15}, {member: BC, force: 30, at: 2}]
                """;
        return school.assignments().create(campus.teacher, campus.first.id(), campus.terms(style, beam, scoring));
    }
}
