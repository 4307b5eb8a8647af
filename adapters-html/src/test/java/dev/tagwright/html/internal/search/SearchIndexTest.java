package dev.tagwright.html.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagwright.application.render.ExtraOutput;
import dev.tagwright.contract.ExtraOutputContract;
import dev.tagwright.contract.SampleSite;
import dev.tagwright.domain.document.Document;
import dev.tagwright.domain.document.Heading;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchIndexTest extends ExtraOutputContract {
    @Override
    protected ExtraOutput output() {
        return new SearchIndex();
    }

    /** Pages of 300 words, from a vocabulary large enough to fill many shards. */
    private static SampleSite large(String lastWordOfOnePage) {
        Random random = new Random(1);
        SampleSite site = new SampleSite(Map.of());
        for (int page = 0; page < 200; page++) {
            String text = random.ints(300, 50_000, 1_600_000)
                    .mapToObj(word -> "w" + Integer.toString(word, 36))
                    .collect(Collectors.joining(" "));
            site.page("p" + page + ".md", Map.of(), page == 100 ? text + " " + lastWordOfOnePage : text);
        }
        return site;
    }

    @Test
    void changingAWordChangesOnlyTheFilesThatHoldIt() {
        Map<String, String> before = large("walrus").filesOf(output());
        Map<String, String> after = large("wombat").filesOf(output());
        assertThat(after.keySet().stream().filter(file -> file.contains("/terms/")))
                .hasSizeGreaterThan(30);
        assertThat(after.keySet().stream().filter(file -> !before.containsKey(file)))
                .hasSizeBetween(2, 9);
    }

    @Test
    void onlyTheManifestChangesUnderTheSameName() {
        Map<String, String> before = blog(3).filesOf(output());
        Map<String, String> after = blog(3).page("blog/first.md", Map.of("date", "2020-01-01"), "Shared")
                .filesOf(output());
        assertThat(after.keySet().stream()
                        .filter(file -> before.containsKey(file) && !Objects.equals(before.get(file), after.get(file))))
                .containsExactly("_search/en/index.bin", "_search/fr/index.bin");
    }

    @ParameterizedTest
    @ValueSource(strings = {"search", "pagefind"})
    void aPageCanStayOut(String key) {
        SampleSite site = blog(2).page("blog/out.md", Map.of(key, false, "tags", List.of("all", "own")), "Zebra");
        assertThat(site.filesOf(output())).isEqualTo(blog(2).filesOf(output()));
    }

    @ParameterizedTest
    @CsvSource({"a, 48000, 48000", "a, 48001, 48000", "語, 20000, 20000", "語, 50000, 48000", "𠮷, 30000, 23999"})
    void theTextForExcerptsIsCutAtAWholeCharacter(String character, int written, int kept) {
        // An odd start puts the limit inside a surrogate pair.
        String start = ".".repeat(character.length() - 1);
        Map<String, String> files = new SampleSite(Map.of())
                .page("p.md", Map.of(), start + character.repeat(written))
                .filesOf(output());
        byte[] expected = new ByteWriter(0).text(start + character.repeat(kept)).toArray();

        assertThat(textFile(files)).endsWith(new String(expected, StandardCharsets.ISO_8859_1));
    }

    @Test
    void aSectionStartsAtTheNextLineThatIsItsHeadingAndNothingMore() {
        String text = "Use\nUse it\nNo Use\nUse\nEnd";
        List<Heading> headings = List.of(
                new Heading(2, "use", "Use"),
                new Heading(2, "gone", "Gone"),
                new Heading(2, "use-1", "Use"),
                new Heading(2, "end", "End"));
        Map<String, String> files = new SampleSite(Map.of())
                .page("p.md", Map.of(), new Document(List.of(), headings, List.of(), text))
                .filesOf(output());
        ByteWriter expected =
                new ByteWriter(0).text("use").number(0).text("use-1").number(18);
        expected.text("end").number(22).text("").text(text);

        assertThat(textFile(files)).endsWith(new String(expected.toArray(), StandardCharsets.ISO_8859_1));
    }

    private static String textFile(Map<String, String> files) {
        return files.entrySet().stream()
                .filter(file -> file.getKey().contains("/text/"))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining());
    }

    @Test
    void writesNothingWhenSearchIsOff() {
        assertThat(new SampleSite(Map.of("search", false))
                        .page("a.md", Map.of(), "Text")
                        .filesOf(output()))
                .isEmpty();
    }
}
