package org.carryover.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.carryover.structure.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RosterFileTest {
    private static final String MOODLE =
            "First name,Last name,ID number,Email address,Groups\nZoë,Müller,007,zoe@example.edu,A\n";

    @ParameterizedTest
    @CsvSource({"UTF-8, ','", "UTF-16, '\t'", "UTF-16LE, ','", "windows-1252, ;"})
    void readsTheSameInAnyUsualEncodingAndUnderATitle(String encoding, String separator) {
        String saved = ("Structures I,,,,\n\n" + MOODLE + ",,,,\n")
                .replace(",", separator)
                .replace("\n", "\r\n");

        assertThat(RosterFile.read(saved.getBytes(Charset.forName(encoding))))
                .isEqualTo(new RosterFile(
                        List.of(new RosterLine("Zoë Müller", "zoe@example.edu", "007", "", "", "A")), List.of()));
    }

    @Test
    void canvasRowsThatAreNoStudentsAreSkipped() {
        RosterFile file = read("""
                Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)
                ,,,,,Manual Posting
                    Points Possible,,,,,10.00
                "Lee, Ann",71,007,alee,A,9
                "Student, Test",99,,abc123,A,
                """);

        assertThat(file)
                .isEqualTo(
                        new RosterFile(List.of(new RosterLine("Lee, Ann", "", "007", "71", "alee", "A")), List.of()));
    }

    @Test
    void eachBadRowIsNamedAndTheRestAreKept() {
        RosterFile file = read(
                "Name,Email\nAnn,ann@example.edu\nLee, Ben,ben@example.edu\nCy,cy.example.edu\nAnne,ANN@example.edu\nDee,\n,e@example.edu\nFay,fay@example.edu\n");

        assertThat(file.lines()).extracting(RosterLine::name).containsExactly("Ann", "Fay");
        assertThat(file.faults())
                .extracting(Text::plain)
                .containsExactly(
                        "Line 3: this row has more fields than the header. Put a name that holds a comma in quotes.",
                        "Line 4: 'cy.example.edu' is not an email address.",
                        "Line 5: Anne has the same email address or ID as line 2.",
                        "Line 6: Dee has no email address, ID or login.",
                        "Line 7: this row has no name.");
        assertThat(read("Name,ID number\nAnn,1.007E+08\nTotal,3\n").faults())
                .extracting(Text::plain)
                .singleElement()
                .asString()
                .contains("Line 2", "as text");
        assertThatThrownBy(() -> read("Ann,ann@example.edu\n")).hasMessageContaining("header");
    }

    private static RosterFile read(String text) {
        return RosterFile.read(text.getBytes(StandardCharsets.UTF_8));
    }
}
