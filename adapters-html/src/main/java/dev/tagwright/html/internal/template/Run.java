package dev.tagwright.html.internal.template;

import com.github.mustachejava.ObjectHandler;
import dev.tagwright.domain.diagnostic.Position;
import dev.tagwright.domain.diagnostic.SiteException;
import dev.tagwright.html.internal.value.Escape;
import dev.tagwright.html.internal.value.Scope;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The running of templates for one route, on one thread. */
public final class Run {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_TEMPLATES = 5_000_000;
    private static final int PAGE_CAPACITY = 16384;

    private final Templates templates;
    private final Fragments fragments;
    private final Host host;
    private final Set<String> assets = new LinkedHashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private int depth;
    private int started;
    private int dependencies;

    /** What templates need of the page that they run for. */
    public interface Host {
        /** The variables that are the same on every page of the locale. */
        Scope globals();

        /** A component's HTML. */
        String component(Source template, Call call);
    }

    public Run(Templates templates, Fragments fragments, Host host) {
        this.templates = templates;
        this.fragments = fragments;
        this.host = host;
    }

    /** Runs a template that sees the globals and these scopes, the last one innermost. */
    public String render(Source template, Escape escape, Position caller, Scope... scopes) {
        Output out = new Output(this, escape, depth == 0 && !template.isComponent() ? PAGE_CAPACITY : 256);
        List<Object> stack = ObjectHandler.makeList(host.globals());
        Collections.addAll(stack, scopes);
        execute(template, out, stack, caller);
        return out.toString();
    }

    /** Notes that what is being written may differ from page to page, and so is not to be reused. */
    public void dependsOnPage() {
        dependencies++;
    }

    /** Counts a use of something on this page, from 1. */
    public int count(String what) {
        dependsOnPage();
        return counts.merge(what, 1, Integer::sum);
    }

    /** Adds a stylesheet or script to the page's head. */
    public void need(String asset) {
        dependsOnPage();
        assets.add(asset);
    }

    /** The assets that were needed, in the order of their first use. */
    public Set<String> assets() {
        return Collections.unmodifiableSet(assets);
    }

    String component(Source template, Call call) {
        dependsOnPage();
        return host.component(template, call);
    }

    /** Writes a partial whose current value has a key, from an earlier use if that read nothing else. */
    void reuse(Source partial, Scope subject, Object key, Output out, List<Object> scopes, Position caller) {
        String earlier = fragments.get(partial, key);
        if (earlier != null) {
            out.write(earlier);
            return;
        }
        int before = dependencies;
        int start = out.length();
        Scope beyond = name -> {
            dependsOnPage();
            return null;
        };
        Collections.addAll(scopes, beyond, host.globals(), subject);
        execute(partial, out, scopes, caller);
        scopes.subList(scopes.size() - 3, scopes.size()).clear();
        if (dependencies == before) {
            fragments.offer(partial, key, out.from(start));
        }
    }

    void execute(Source template, Output out, List<Object> scopes, Position caller) {
        if (++depth > MAX_DEPTH || ++started > MAX_TEMPLATES) {
            throw new SiteException(
                    caller,
                    depth > MAX_DEPTH
                            ? "templates include each other more than " + MAX_DEPTH + " deep"
                            : "one page includes templates more than " + MAX_TEMPLATES + " times",
                    "put " + template.name() + " inside a section that ends the recursion");
        }
        if (!template.style().isEmpty()) {
            need(template.style());
        }
        try {
            templates.get(template).run(out, scopes);
        } finally {
            depth--;
        }
    }
}
