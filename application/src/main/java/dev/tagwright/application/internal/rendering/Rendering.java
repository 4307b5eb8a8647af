package dev.tagwright.application.internal.rendering;

import dev.tagwright.application.internal.body.Bodies;
import dev.tagwright.application.internal.site.RoutedSite;
import dev.tagwright.application.internal.work.Workers;
import dev.tagwright.application.render.ExtraOutput;
import dev.tagwright.application.render.PageRequest;
import dev.tagwright.application.render.SiteContent;
import dev.tagwright.application.render.Theme;
import dev.tagwright.domain.diagnostic.Diagnostics;
import dev.tagwright.domain.diagnostic.SiteException;
import dev.tagwright.domain.document.Document;
import dev.tagwright.domain.index.SiteIndex;
import dev.tagwright.domain.page.Page;
import dev.tagwright.domain.route.Content;
import dev.tagwright.domain.route.Route;
import dev.tagwright.domain.route.RouteTable;
import dev.tagwright.domain.view.View;
import dev.tagwright.domain.view.Views;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One state of a site with all that is needed to render any of its routes, from any thread. */
public record Rendering(
        RoutedSite site,
        Theme theme,
        Bodies bodies,
        SiteImages images,
        References references,
        List<ExtraOutput> extras) {
    /** A fresh context for rendering a route once. */
    public RouteContext context(Route route, @Nullable PageRequest request) {
        return new RouteContext(route, site.index(), bodies, references, request);
    }

    /** The route's file; absent when the theme has none for it, or when an error was reported to the context. */
    public Optional<String> render(View view, RouteContext context) {
        try {
            return theme.render(view, context);
        } catch (SiteException failure) {
            context.diagnostics().add(failure.diagnostic());
        } catch (OutOfMemoryError exhausted) {
            context.diagnostics()
                    .error(
                            view.route().origin(),
                            "Java ran out of memory while rendering "
                                    + view.route().path(),
                            "split the page, or give Java more, as in TAGWRIGHT_JAVA_OPTS=-Xmx2g");
        } catch (StackOverflowError tooDeep) {
            context.diagnostics()
                    .error(
                            view.route().origin(),
                            "the page " + view.route().path() + " is nested too deeply to render",
                            "flatten its lists, quotes or components");
        }
        return Optional.empty();
    }

    /** The bytes of a copied file, unless it is published as it is. */
    public Optional<byte[]> altered(Content.File file) {
        return !file.verbatim() && SiteImages.mayHoldLocation(file.source())
                ? Optional.of(images.withoutLocation(file.source()))
                : Optional.empty();
    }

    /** The same site, for a rendering whose links publish no file and leave no report behind. */
    public Rendering forOneVisitor() {
        return new Rendering(
                site, theme, bodies, images, new References(site, bodies, images, new Diagnostics()), extras);
    }

    /** The site as extra outputs see it. */
    public SiteContent content(Workers workers) {
        return new WholeSite(site.index(), site.routes(), site.views(), bodies, workers);
    }

    private record WholeSite(SiteIndex index, RouteTable routes, Views views, Bodies bodies, Workers workers)
            implements SiteContent {
        @Override
        public Document document(Page page) {
            return bodies.document(page.source(), new Diagnostics());
        }

        @Override
        public byte[] text(Page page) {
            return bodies.text(page.source());
        }

        @Override
        public byte[] derived(Page page, String name, Function<Document, byte[]> derive) {
            return bodies.derived(page.source(), "derived " + name, derive);
        }

        @Override
        public void inParallel(int count, IntConsumer task) {
            workers.run("Indexing", count, task);
        }
    }
}
