package dev.tagwright.html.internal.search;

import dev.tagwright.application.render.SiteContent;
import dev.tagwright.domain.document.Document;
import dev.tagwright.domain.document.Heading;
import dev.tagwright.domain.page.Page;
import dev.tagwright.domain.search.Ranking;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * What the index needs of a page's body, in the form that is kept between builds and shared by locales: its length, its
 * terms with their weights, then its headings as the browser will read them.
 */
final class PageBody {
    /** Excerpts come from this many characters at the start of a page. All of it is indexed. */
    private static final int MAX_TEXT = 48_000;

    private final byte[] bytes;
    private int at;

    private PageBody(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Adds a page's terms to the postings and its text to a file, and returns its length in terms. */
    static int index(SiteContent site, Page page, Postings postings, ByteWriter textFile) {
        PageBody body = new PageBody(site.derived(page, "search", PageBody::encode));
        int length = body.number();
        body.addTerms(postings);
        textFile.bytes(body.bytes, body.at, body.bytes.length);
        byte[] text = site.text(page);
        if (text.length > MAX_TEXT) {
            textFile.text(shown(new String(text, StandardCharsets.UTF_8)));
        } else {
            textFile.number(text.length).bytes(text);
        }
        return length;
    }

    private static String shown(String text) {
        return text.length() <= MAX_TEXT ? text : text.substring(0, text.offsetByCodePoints(MAX_TEXT + 1, -1));
    }

    private static byte[] encode(Document document) {
        String text = document.text();
        TermWeights weights = new TermWeights();
        int length = weights.add(text, Ranking.BODY);
        for (Heading heading : document.headings()) {
            weights.add(heading.text(), Ranking.HEADING);
        }
        ByteWriter out = new ByteWriter(Math.min(text.length(), MAX_TEXT) + 256).number(length);
        weights.write(out);
        writeSections(document.headings(), shown(text), out);
        return out.toArray();
    }

    /** Each heading's anchor and where its line starts; an empty anchor ends the list. */
    private static void writeSections(List<Heading> headings, String text, ByteWriter out) {
        String lines = headings.isEmpty() ? "" : "\n" + text + "\n";
        int from = 0;
        for (Heading heading : headings) {
            int start = heading.slug().isEmpty() ? -1 : lines.indexOf("\n" + heading.text() + "\n", from);
            if (start >= 0) {
                out.text(heading.slug()).number(start);
                from = start + 1;
            }
        }
        out.text("");
    }

    private void addTerms(Postings postings) {
        int count = number();
        int size = number();
        char[] joined = new String(bytes, at, size, StandardCharsets.UTF_8).toCharArray();
        byte[] in = bytes;
        int next = at + size;
        int start = 0;
        for (int n = 0; n < count; n++) {
            int end = start + in[next++];
            postings.add(joined, start, end, in[next++]);
            start = end;
        }
        at = next;
    }

    private int number() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            int part = bytes[at++];
            value |= (part & 0x7F) << shift;
            if (part >= 0) {
                return value;
            }
        }
    }
}
