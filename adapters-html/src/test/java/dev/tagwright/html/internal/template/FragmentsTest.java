package dev.tagwright.html.internal.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FragmentsTest {
    /** A share of 20,000 characters. */
    private final Fragments fragments = new Fragments(1000);

    private static Source template(String name) {
        return new Source("components/" + name, name + ".mustache", "", 1, true, "");
    }

    private long offerMany(String name, String output) {
        IntStream.range(0, 1000).forEach(subject -> fragments.offer(template(name), subject, output));
        return IntStream.range(0, 1000)
                .filter(subject -> output.equals(fragments.get(template(name), subject)))
                .count();
    }

    @Test
    void moreCardsThanFitNeitherPushOutTheHeaderNorKeepOutBadges() {
        fragments.offer(template("header"), "site", "<header>");

        assertThat(offerMany("card", "c".repeat(500))).isBetween(10L, 20L);
        assertThat(offerMany("badge", "b".repeat(50))).isGreaterThan(30);
        assertThat(fragments.get(template("header"), "site")).isEqualTo("<header>");
    }

    @Test
    void staysWithinItsShareHoweverManyTemplatesThereAre() {
        long kept = IntStream.range(0, 50)
                .mapToLong(number -> offerMany("t" + number, "x".repeat(100)))
                .sum();

        assertThat(kept * 100).isBetween(10_000L, 20_000L);
    }

    @Test
    void emptyOutputIsBoundedToo() {
        assertThat(offerMany("blank", "")).isBetween(1L, 500L);
    }
}
