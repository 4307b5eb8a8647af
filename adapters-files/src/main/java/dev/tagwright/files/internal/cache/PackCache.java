package dev.tagwright.files.internal.cache;

import dev.tagwright.application.storage.BuildCache;
import dev.tagwright.files.internal.disk.Disk;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A cache whose bytes are in a {@link Pack}, with only their places in memory. */
public final class PackCache implements BuildCache {
    private static final Logger LOG = LoggerFactory.getLogger(PackCache.class);

    private final @Nullable CacheFolder folder;
    private final EntryTable entries;
    private volatile Pack pack;
    private boolean closed;

    private PackCache(@Nullable CacheFolder folder, EntryTable entries, Pack pack) {
        this.folder = folder;
        this.entries = entries;
        this.pack = pack;
    }

    /** The cache saved in a folder, or null when that cannot be written or is in use. */
    public static @Nullable BuildCache open(Path path, String version) {
        CacheFolder folder = null;
        try {
            folder = CacheFolder.lock(path, version);
            EntryTable entries = new EntryTable();
            return folder == null ? null : new PackCache(folder, entries, folder.load(entries));
        } catch (IOException e) {
            LOG.debug("Cannot use the cache in {}", path, e);
            if (folder != null) {
                folder.close();
            }
            return null;
        }
    }

    /** A cache in a temporary file, which the system removes however the process ends. */
    public static BuildCache scratch() {
        Pack.Opener temporaryFile = () -> FileChannel.open(
                Path.of(System.getProperty("java.io.tmpdir"), Disk.temporaryName()),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        return new PackCache(null, new EntryTable(), new Pack(temporaryFile, 0));
    }

    @Override
    public byte @Nullable [] get(long key) {
        Entry entry = entries.get(key);
        byte[] bytes = entry == null ? null : entry.read(pack);
        if (bytes != null) {
            entries.retain(key);
        }
        return bytes;
    }

    /** Waits for a commit, which would otherwise put back the value that it had moved. */
    @Override
    public synchronized void put(long key, byte[] bytes) {
        entries.put(Entry.append(key, bytes, pack), true);
    }

    @Override
    public void retain(long key) {
        entries.retain(key);
    }

    @Override
    public synchronized void commit() {
        if (folder == null || closed) {
            return;
        }
        List<Entry> kept = entries.retained();
        long live = kept.stream().mapToLong(Entry::length).sum();
        try {
            folder.saveIndex(pack.flush() > 2 * live ? compact(kept, folder) : kept);
        } catch (IOException e) {
            LOG.debug("Cannot save the cache", e);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        pack.close();
        if (folder != null) {
            folder.close();
        }
    }

    /**
     * Moves entries to a pack of their own, and returns their new places. An entry of one pack that meets the bytes of
     * the other fails its checksum: a miss, no more.
     */
    private List<Entry> compact(List<Entry> kept, CacheFolder files) throws IOException {
        kept.sort(Comparator.comparingLong(Entry::offset));
        List<Entry> moved = new ArrayList<>(kept.size());
        long length;
        try (Pack next = files.nextPack()) {
            for (Entry entry : kept) {
                byte[] bytes = entry.read(pack);
                if (bytes != null) {
                    moved.add(Entry.append(entry.key(), bytes, next));
                }
            }
            length = next.flush();
        }
        pack.close();
        pack = files.adoptNextPack(length);
        moved.forEach(entry -> entries.put(entry, true));
        return moved;
    }
}
