package org.carryover.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.carryover.methods.Methods;
import org.carryover.structure.UnitSystem;
import org.junit.jupiter.api.Test;

class ShareTest {
    private static final ProblemFile BEAM =
            Course.builtIn().lesson("one-joint").orElseThrow().file().drawn(7).in(UnitSystem.US);
    private static final Share SHARE = Share.of(BEAM, Methods.named("kani"), Map.of("cycles", "2"), "watch", 4);

    @Test
    void aLinkHoldsTheVariantTheMethodTheOptionsAndTheStep() {
        assertThat(Share.read(SHARE.link() + ").")).isEqualTo(SHARE);
        assertThat(Share.read(SHARE.link()).file().numbers()).isEqualTo(BEAM.numbers());
    }

    /** Links are kept in mail and in course pages, so this one must open in every release. */
    @Test
    void aLinkOfVersionOneOpens() {
        Share share = Share.read(
                "1.eJw1jD0OhCAQha8yoaag2IpOr6EWKrORzcIQGLMmhLvLmGz3fr73qkqZti8GZUF9yEcuFupgYTIazKJh7PIlss0xYNgwd2AaxmWO5UyJ8n_w9he6DikNqiA6ORR9Rs9FTPFiA_JBT4nXurNElNhTFKY2Icih9L-V9-N5Y0w9MO0GQFw07Q");

        assertThat(share)
                .isEqualTo(new Share(
                        "joints: {A: [0, 0], B: [4, 0]}\nmembers: [AB]\nsupports: {A: fixed}\n",
                        "",
                        "si",
                        "exact",
                        Map.of(),
                        "watch",
                        0));
    }

    @Test
    void aDamagedLinkSaysSo() {
        String link = SHARE.link();
        String bomb = new Share("#".repeat(5_000_000), "", "si", "exact", Map.of(), "", 0).link();

        assertThatThrownBy(() -> Share.read(link.substring(0, link.length() / 2)))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> Share.read("2" + link.substring(1))).hasMessageContaining("later release");
        assertThatThrownBy(() -> Share.read(link + "A".repeat(40_000))).hasMessageContaining("at most");
        assertThatThrownBy(() -> Share.read(bomb)).hasMessageContaining("1000 kB");
    }
}
