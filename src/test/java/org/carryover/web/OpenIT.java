package org.carryover.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.carryover.Samples;
import org.junit.jupiter.api.Test;

class OpenIT {
    @Test
    void aFileIsOpenedAndAnUnstableOneRefused() {
        try (var teacher = new Visitor("open")) {
            teacher.page.getByLabel("Problem file").setInputFiles(Samples.CASES.resolve("unstable-parallel.yaml"));
            assertThat(teacher.page.locator(".notice")).containsText("Unstable: all the reaction forces are parallel");
            teacher.assertAccessible();
            teacher.page.getByLabel("Problem file").setInputFiles(Samples.CASES.resolve("portal-off-centre.yaml"));
            teacher.button("Next").waitFor();
            teacher.scrubTo(teacher.lastStep());
            assertThat(teacher.cell("held.force.1")).containsText("0.92");
        }
    }

    @Test
    void badTextIsKeptForMendingAndMarkupInItStaysText() {
        String text = """
                title: <img src=x> & co
                joints: {'<i>': [0, 0], '$\\}': [4, 0]}
                members: {M: {from: '<i>', to: '$\\}'}}
                suports: {'<i>': fixed, '$\\}': roller}
                loads: [{member: M, distributed: 5}]
                """;
        try (var teacher = new Visitor("open")) {
            teacher.page.getByLabel("Or its text").fill(text);
            teacher.click("Open");
            assertThat(teacher.page.locator(".notice"))
                    .hasText("Line 4: unknown key 'suports'. Did you mean 'supports'?");
            assertThat(teacher.page.getByLabel("Or its text")).hasValue(text);
            teacher.page.getByLabel("Or its text").fill(text.replace("suports", "supports"));
            teacher.click("Open");
            teacher.button("Next").waitFor();
            teacher.scrubTo(teacher.lastStep());
            assertThat(teacher.page.locator("h1")).hasText("<img src=x> & co");
            assertThat(teacher.page.locator("main img, main i, .katex-error")).hasCount(0);
        }
    }

    @Test
    void anUnknownAddressLeadsBackToTheCourse() {
        try (var visitor = new Visitor("lesson/none")) {
            assertThat(visitor.page.locator("h1")).hasText("There is no page at this address");
            visitor.assertAccessible();
        }
    }
}
