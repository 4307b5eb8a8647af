package dev.tagwright.html.internal.template;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The output of partials that came out the same for any page of one locale. Its size is bounded.
 *
 * <p>Nothing is thrown out to make room: on a site with more cards than fit, replacing them costs the collector more
 * than rendering them again does.
 */
public final class Fragments {
    private static final long MAX_CHARACTERS = 20_000_000;

    /** Charged for each fragment, so that empty ones are bounded too. */
    private static final long ENTRY_CHARACTERS = 64;

    private final Map<String, OfTemplate> byTemplate = new ConcurrentHashMap<>();
    private final AtomicLong room;

    private record OfTemplate(Map<Object, String> bySubject, AtomicLong characters) {}

    /** Takes the number of locales that share the memory. */
    public Fragments(int locales) {
        this.room = new AtomicLong(MAX_CHARACTERS / locales);
    }

    @Nullable
    String get(Source template, Object subject) {
        OfTemplate its = byTemplate.get(template.file());
        return its == null ? null : its.bySubject().get(subject);
    }

    /** No template may hold more than the room that is left, so that cards leave some for badges. */
    void offer(Source template, Object subject, String output) {
        OfTemplate its = byTemplate.computeIfAbsent(
                template.file(), file -> new OfTemplate(new ConcurrentHashMap<>(), new AtomicLong()));
        long size = output.length() + ENTRY_CHARACTERS;
        if (its.characters().get() + size <= room.get() - size
                && its.bySubject().putIfAbsent(subject, output) == null) {
            its.characters().addAndGet(size);
            room.addAndGet(-size);
        }
    }
}
