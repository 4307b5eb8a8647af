package dev.tagwright.files.internal.cache;

import dev.tagwright.domain.text.Fingerprint;
import dev.tagwright.files.internal.disk.Disk;
import dev.tagwright.files.internal.disk.LockFile;
import dev.tagwright.files.internal.disk.Words;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The locked files of a site's cache. */
final class CacheFolder implements AutoCloseable {
    private static final long FORMAT = 1;

    private final Path index;
    private final Path packFile;
    private final Path nextPackFile;
    private final long label;
    private final LockFile lock;

    private CacheFolder(Path folder, String version, LockFile lock) {
        this.index = folder.resolve("cache.index");
        this.packFile = folder.resolve("cache.pack");
        this.nextPackFile = folder.resolve("cache.pack.new");
        this.label = new Fingerprint().add(FORMAT).add(version).value();
        this.lock = lock;
    }

    /** Null when another build has it. */
    static @Nullable CacheFolder lock(Path folder, String version) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectory(folder);
        }
        Path ignore = folder.resolve(".gitignore");
        if (!Files.exists(ignore, LinkOption.NOFOLLOW_LINKS)) {
            Files.writeString(ignore, "*\n", StandardOpenOption.CREATE_NEW);
        }
        LockFile lock = LockFile.acquire(folder, "cache.lock");
        return lock == null ? null : new CacheFolder(folder, version, lock);
    }

    /** Reads the index into {@code entries}, and cuts off what was appended to the pack but never committed. */
    Pack load(EntryTable entries) throws IOException {
        long[] words = Files.isRegularFile(index) ? Words.decode(label, Files.readAllBytes(index)) : new long[0];
        if (words.length == 0) {
            Files.deleteIfExists(index);
        }
        Files.deleteIfExists(nextPackFile);
        try (FileChannel file = open(packFile)) {
            long size = file.size();
            long end = 0;
            entries.makeRoomFor(words.length / Entry.WORDS);
            for (int i = 0; i + Entry.WORDS <= words.length; i += Entry.WORDS) {
                Entry entry = Entry.at(words, i);
                if (entry.offset() >= 0 && entry.length() >= 0 && entry.offset() <= size - entry.length()) {
                    entries.put(entry, false);
                    end = Math.max(end, entry.offset() + entry.length());
                }
            }
            file.truncate(end);
            return pack(packFile, end);
        }
    }

    void saveIndex(List<Entry> entries) throws IOException {
        long[] words = new long[entries.size() * Entry.WORDS];
        for (int i = 0; i < entries.size(); i++) {
            entries.get(i).writeTo(words, i * Entry.WORDS);
        }
        Disk.writeAtomically(index, Words.encode(label, words));
    }

    /** An empty pack, which {@link #adoptNextPack} puts in the place of the present one. */
    Pack nextPack() {
        return pack(nextPackFile, 0);
    }

    Pack adoptNextPack(long length) throws IOException {
        Files.deleteIfExists(index);
        // A pack that nothing was appended to has no file yet.
        open(nextPackFile).close();
        Files.move(nextPackFile, packFile, StandardCopyOption.ATOMIC_MOVE);
        return pack(packFile, length);
    }

    @Override
    public void close() {
        lock.close();
    }

    private static Pack pack(Path file, long length) {
        return new Pack(() -> open(file), length);
    }

    private static FileChannel open(Path file) throws IOException {
        return FileChannel.open(
                file,
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS);
    }
}
