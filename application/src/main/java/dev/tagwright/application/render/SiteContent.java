package dev.tagwright.application.render;

import dev.tagwright.domain.document.Document;
import dev.tagwright.domain.index.SiteIndex;
import dev.tagwright.domain.page.Page;
import dev.tagwright.domain.route.RouteTable;
import dev.tagwright.domain.view.Views;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** A whole site, as an {@link ExtraOutput} sees it. Safe to use from many threads. */
public interface SiteContent {
    SiteIndex index();

    RouteTable routes();

    Views views();

    /** A page's body, read from the cache each time: do not keep it. */
    Document document(Page page);

    /** The text of a page's {@link #document} in UTF-8, which is far quicker to get than the document. */
    byte[] text(Page page);

    /**
     * Something worked out from a page's source, such as its search terms, kept until that file changes.
     *
     * @param name tells it from other things kept for the page; add to it whatever else the result depends on
     */
    byte[] derived(Page page, String name, Function<Document, byte[]> derive);

    /** Runs a task for each number from 0 up to a count, on the build's threads, and waits for all of them. */
    void inParallel(int count, IntConsumer task);
}
