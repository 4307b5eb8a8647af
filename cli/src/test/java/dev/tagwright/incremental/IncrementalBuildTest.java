package dev.tagwright.incremental;

import static dev.tagwright.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tagwright.Tagwright;
import dev.tagwright.TestSite;
import dev.tagwright.application.build.BuildReport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncrementalBuildTest {
    @TempDir
    Path folder;

    private TestSite blog(int posts) {
        TestSite site = TestSite.of(folder, "-- site.yml --\nurl: https://example.org\n");
        for (int i = 0; i < posts; i++) {
            site.write(page(
                    "content/blog/p" + i + ".md",
                    "date: " + LocalDate.of(2024, 1, 1).plusDays(i),
                    "tags: [t" + i % 20 + "]"));
        }
        site.build();
        return site;
    }

    private BuildReport.Summary rebuild() {
        return Tagwright.create().build(folder).summary().orElseThrow();
    }

    @Test
    void anEditRendersOnlyWhatShowsThatPage() throws IOException {
        TestSite site = blog(200);
        FileTime untouched = Files.getLastModifiedTime(site.dist().resolve("blog/p7/index.html"));
        assertThat(rebuild())
                .matches(summary -> summary.rendered() == 0 && summary.files().written() == 0);

        site.write(page("content/blog/p100.md", "title: Renamed", "date: 2024-04-10", "tags: [t0]"));

        assertThat(rebuild().rendered()).isBetween(5, 20);
        assertThat(site.text("tags/t0")).contains("Renamed");
        assertThat(Files.getLastModifiedTime(site.dist().resolve("blog/p7/index.html")))
                .isEqualTo(untouched);
    }

    @Test
    void aDamagedCacheIsRebuiltQuietly() throws IOException {
        TestSite site = blog(10);
        Map<String, String> before = site.output();
        try (Stream<Path> files = Files.walk(folder.resolve(".tagwright"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                byte[] bytes = Files.readAllBytes(file);
                for (int i = 7; i < bytes.length; i += 501) {
                    bytes[i] ^= 1;
                }
                Files.write(file, bytes);
            }
        }

        assertThat(site.build()).doesNotContain("warning").contains("0 files written");
        assertThat(site.output()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<em>walrus</em>", "A walrus sleeps"})
    void aBodyWithOnlyItsMarkupOrItsTextDamagedIsParsedAgain(String stored) throws IOException {
        TestSite site = TestSite.of(folder, "-- content/a.md --\n# Title\n\nA *walrus* sleeps.\n");
        site.build();
        Map<String, String> before = site.output();
        Path pack = folder.resolve(".tagwright/cache.pack");
        for (boolean pageIsRenderedAgain : List.of(false, true)) {
            String bytes = Files.readString(pack, StandardCharsets.ISO_8859_1);
            assertThat(bytes).contains(stored);
            Files.writeString(
                    pack, bytes.replace(stored, stored.replace("walrus", "wombat")), StandardCharsets.ISO_8859_1);
            if (pageIsRenderedAgain) {
                Files.delete(site.dist().resolve("a/index.html"));
            }

            assertThat(site.build()).doesNotContain("warning");
            assertThat(site.output()).isEqualTo(before);
            Files.delete(pack);
            site.build();
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void afterAnyEditsTheResultIsThatOfACleanBuild(long seed, @TempDir Path elsewhere) throws IOException {
        TestSite site = TestSite.of(folder, "");
        RandomEdits edits = new RandomEdits(site, new Random(seed));
        site.build();
        for (int round = 0; round < 14; round++) {
            String edit = edits.apply();
            TestSite clean = edits.copyTo(Files.createDirectory(elsewhere.resolve("round" + round)));

            assertThat(diagnostics(site.build())).as(edit).isEqualTo(diagnostics(clean.build("--no-cache")));
            assertThat(site.output()).as(edit).containsExactlyEntriesOf(clean.output());
        }
    }

    private static String diagnostics(String said) {
        return said.substring(0, said.lastIndexOf("Built "));
    }
}
