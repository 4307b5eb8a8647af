package dev.tagwright.application.internal.body;

import dev.tagwright.application.format.Formats;
import dev.tagwright.application.internal.site.Configuration;
import dev.tagwright.application.storage.BuildCache;
import dev.tagwright.application.storage.SourceTree;
import dev.tagwright.domain.diagnostic.Diagnostics;
import dev.tagwright.domain.diagnostic.Position;
import dev.tagwright.domain.diagnostic.SiteException;
import dev.tagwright.domain.document.Document;
import dev.tagwright.domain.page.PageSource;
import dev.tagwright.domain.text.Fingerprint;
import dev.tagwright.domain.text.SourceText;
import dev.tagwright.domain.text.TextDecoding;
import java.util.function.Function;

/** The bodies of one site's pages. Each is parsed once, for its HTML, its fallback copies, feeds and search alike. */
public final class Bodies {
    private static final String MARKUP = "markup";

    /** An entry of its own, so that search can read it alone and need not keep a copy. */
    private static final String TEXT = "text";

    private final SourceTree files;
    private final Formats formats;
    private final BuildCache cache;
    private final long settings;

    public Bodies(Configuration site, Formats formats, BuildCache cache) {
        this.files = site.files();
        this.formats = formats;
        this.cache = cache;
        // A schema's defaults reach a body through {frontmatter.x}.
        this.settings = site.settingsFingerprint();
    }

    /**
     * A page's body, with its parser's warnings reported each time.
     *
     * @throws SiteException when it cannot be read or parsed
     */
    public Document document(PageSource source, Diagnostics diagnostics) {
        byte[] markup = cache.get(key(source, MARKUP));
        byte[] text = markup == null ? null : cache.get(key(source, TEXT));
        ParsedBody body = markup == null || text == null ? parseAndKeep(source) : ParsedBody.decode(markup, text);
        diagnostics.addAll(body.diagnostics());
        return body.document();
    }

    /** A body's plain text in UTF-8. */
    public byte[] text(PageSource source) {
        byte[] text = cache.get(key(source, TEXT));
        return text != null ? text : parseAndKeep(source).encodeText();
    }

    public String rawBody(PageSource source) {
        return formats.pageFormat(source.file()).rawBody(read(source));
    }

    /** Something worked out from a body, kept under a name until the file changes. */
    public byte[] derived(PageSource source, String name, Function<Document, byte[]> derive) {
        long key = key(source, name);
        byte[] bytes = cache.get(key);
        if (bytes == null) {
            bytes = derive.apply(document(source, new Diagnostics()));
            cache.put(key, bytes);
        }
        return bytes;
    }

    /** Keeps a body for the next build, though this one may not need it. */
    public void retain(PageSource source) {
        cache.retain(key(source, MARKUP));
        cache.retain(key(source, TEXT));
    }

    private long key(PageSource source, String name) {
        return new Fingerprint()
                .add(settings)
                .add(source.contentHash())
                .add(source.file())
                .add(name)
                .value();
    }

    private ParsedBody parseAndKeep(PageSource source) {
        Diagnostics diagnostics = new Diagnostics();
        Document document = formats.pageFormat(source.file()).parse(read(source), source.head(), diagnostics);
        ParsedBody body = new ParsedBody(document, diagnostics.all());
        cache.put(key(source, MARKUP), body.encodeMarkup());
        cache.put(key(source, TEXT), body.encodeText());
        return body;
    }

    private SourceText read(PageSource source) {
        byte[] bytes = files.read(source.file(), Formats.MAX_SOURCE_BYTES);
        if (Fingerprint.of(bytes) != source.contentHash()) {
            throw new SiteException(Position.of(source.file()), "this file changed during the build", "build again");
        }
        return TextDecoding.decode(source.file(), bytes, new Diagnostics());
    }
}
