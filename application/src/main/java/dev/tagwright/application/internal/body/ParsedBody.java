package dev.tagwright.application.internal.body;

import dev.tagwright.application.internal.cache.Decoder;
import dev.tagwright.application.internal.cache.Encoder;
import dev.tagwright.domain.data.Value;
import dev.tagwright.domain.diagnostic.Diagnostic;
import dev.tagwright.domain.document.Document;
import dev.tagwright.domain.document.Heading;
import dev.tagwright.domain.document.Part;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A body with what its parser said, and their form in the cache. */
record ParsedBody(Document document, List<Diagnostic> diagnostics) {
    private static final int HTML = 0;
    private static final int URL = 1;
    private static final int IMAGE = 2;
    private static final int COMPONENT = 3;

    byte[] encodeText() {
        return document.text().getBytes(StandardCharsets.UTF_8);
    }

    /** All but the plain text. */
    byte[] encodeMarkup() {
        Encoder out = new Encoder(1024 + document.text().length() * 3 / 2);
        writeParts(document.parts(), out);
        out.list(
                document.headings(),
                heading -> out.number(heading.depth()).text(heading.slug()).text(heading.text()));
        return out.list(document.anchors(), out::text).diagnostics(diagnostics).bytes();
    }

    static ParsedBody decode(byte[] markup, byte[] text) {
        Decoder in = new Decoder(markup);
        Document document = new Document(
                readParts(in),
                in.list(() -> new Heading(in.number(), in.text(), in.text())),
                in.list(in::text),
                new String(text, StandardCharsets.UTF_8));
        return new ParsedBody(document, in.diagnostics());
    }

    private static void writeParts(List<Part> parts, Encoder out) {
        out.list(parts, part -> {
            if (part instanceof Part.Html html) {
                out.number(HTML).text(html.html());
            } else if (part instanceof Part.Url url) {
                out.number(URL).text(url.written()).position(url.position());
            } else if (part instanceof Part.Image image) {
                out.number(IMAGE)
                        .text(image.written())
                        .text(image.alt())
                        .text(image.title())
                        .position(image.position());
            } else if (part instanceof Part.Component component) {
                out.number(COMPONENT).text(component.name()).value(component.props());
                writeParts(component.children(), out);
                out.position(component.position());
            }
        });
    }

    private static List<Part> readParts(Decoder in) {
        return in.list(() -> switch (in.number()) {
            case HTML -> new Part.Html(in.text());
            case URL -> new Part.Url(in.text(), in.position());
            case IMAGE -> new Part.Image(in.text(), in.text(), in.text(), in.position());
            default -> new Part.Component(in.text(), (Value.Mapping) in.value(), readParts(in), in.position());
        });
    }
}
