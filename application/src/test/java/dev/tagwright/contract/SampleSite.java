package dev.tagwright.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagwright.application.render.ExtraOutput;
import dev.tagwright.application.render.SiteContent;
import dev.tagwright.domain.data.Value;
import dev.tagwright.domain.diagnostic.Diagnostics;
import dev.tagwright.domain.diagnostic.Position;
import dev.tagwright.domain.document.Document;
import dev.tagwright.domain.document.PageHead;
import dev.tagwright.domain.index.SiteIndex;
import dev.tagwright.domain.page.ContentLayout;
import dev.tagwright.domain.page.Page;
import dev.tagwright.domain.page.PageSource;
import dev.tagwright.domain.route.Links;
import dev.tagwright.domain.route.RouteTable;
import dev.tagwright.domain.route.Router;
import dev.tagwright.domain.settings.SiteSettings;
import dev.tagwright.domain.tag.Vocabulary;
import dev.tagwright.domain.view.Views;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A site in memory, indexed and routed by the real rules, for testing an {@link ExtraOutput} or a renderer. */
public final class SampleSite {
    private static final Position SOMEWHERE = Position.of("site.yml");

    private final Diagnostics diagnostics = new Diagnostics();
    private final SiteSettings settings;
    private final ContentLayout layout;
    private final List<PageSource> pages = new ArrayList<>();
    private final Map<String, Document> bodies = new HashMap<>();

    /** Takes what {@code site.yml} would say, as texts, lists and maps. */
    public SampleSite(Map<String, ?> settings) {
        this.settings = SiteSettings.read(mapping(settings), "Sample", diagnostics);
        this.layout = new ContentLayout("content", this.settings.locales());
    }

    /** Adds a page of plain text under {@code content/}. */
    public SampleSite page(String name, Map<String, ?> frontMatter, String text) {
        return page(name, frontMatter, new Document(List.of(), List.of(), List.of(), text));
    }

    /** Adds a page under {@code content/}. */
    public SampleSite page(String name, Map<String, ?> frontMatter, Document body) {
        String file = "content/" + name;
        PageHead head = new PageHead(mapping(frontMatter), "", 1);
        pages.add(PageSource.of(file, layout.locate(file).orElseThrow(), body.hashCode(), head, settings, diagnostics));
        bodies.put(file, body);
        return this;
    }

    /** The files that an output writes, with one character for each byte. */
    public SortedMap<String, String> filesOf(ExtraOutput output) {
        return filesOf(output, (count, task) -> IntStream.range(0, count).forEach(task));
    }

    /** The same, with its parallel tasks run in a given way. */
    public SortedMap<String, String> filesOf(ExtraOutput output, BiConsumer<Integer, IntConsumer> scheduler) {
        SortedMap<String, String> files = Collections.synchronizedSortedMap(new TreeMap<>());
        output.write(
                content(scheduler),
                (file, bytes) -> assertThat(files.put(file, new String(bytes, StandardCharsets.ISO_8859_1)))
                        .as("%s is written once", file)
                        .isNull());
        return files;
    }

    SiteContent content() {
        return content((count, task) -> IntStream.range(0, count).forEach(task));
    }

    private SiteContent content(BiConsumer<Integer, IntConsumer> scheduler) {
        SiteIndex index = SiteIndex.of(settings, Vocabulary.NONE, pages, diagnostics);
        RouteTable routes = Router.route(index, List.of(), List.of(), Value.Mapping.empty(SOMEWHERE), diagnostics);
        Views views =
                new Views(index, routes, new Links(index, routes, layout, Set.of("md"), file -> false), diagnostics);
        assertThat(diagnostics.all()).isEmpty();
        return new Whole(index, routes, views, bodies, scheduler);
    }

    private static Value.Mapping mapping(Map<?, ?> entries) {
        return new Value.Mapping(
                entries.entrySet().stream()
                        .map(entry ->
                                new Value.Entry(String.valueOf(entry.getKey()), SOMEWHERE, value(entry.getValue())))
                        .sorted(Comparator.comparing(Value.Entry::key))
                        .toList(),
                SOMEWHERE);
    }

    private static Value value(Object written) {
        if (written instanceof List<?> items) {
            return new Value.Sequence(items.stream().map(SampleSite::value).toList(), SOMEWHERE);
        }
        return written instanceof Map<?, ?> entries
                ? mapping(entries)
                : new Value.Text(written.toString(), false, SOMEWHERE);
    }

    private record Whole(
            SiteIndex index,
            RouteTable routes,
            Views views,
            Map<String, Document> bodies,
            BiConsumer<Integer, IntConsumer> scheduler)
            implements SiteContent {
        @Override
        public Document document(Page page) {
            return Objects.requireNonNull(bodies.get(page.source().file()));
        }

        @Override
        public byte[] text(Page page) {
            return document(page).text().getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public byte[] derived(Page page, String name, Function<Document, byte[]> derive) {
            return derive.apply(document(page));
        }

        @Override
        public void inParallel(int count, IntConsumer task) {
            scheduler.accept(count, task);
        }
    }
}
