package dev.tagwright.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tagwright.application.storage.BuildCache;
import dev.tagwright.application.storage.SiteStorage;
import dev.tagwright.contract.BuildCacheContract;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackCacheTest extends BuildCacheContract {
    @Override
    protected SiteStorage storage() {
        return new DiskStorage();
    }

    private long survivors(int count) {
        try (BuildCache cache = open()) {
            return IntStream.range(0, count)
                    .filter(key -> {
                        byte[] bytes = cache.get(key);
                        assertThat(bytes).isIn(null, valueOf(key));
                        return bytes != null;
                    })
                    .count();
        }
    }

    @ParameterizedTest
    @CsvSource({"cache.pack, 19", "cache.index, 0"})
    void aChangedByteLosesEntriesButNeverAltersOne(String name, int left) throws IOException {
        commitKeysBelow(20);
        Path file = site.resolve(".tagwright").resolve(name);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);
        assertThat(survivors(20)).isEqualTo(left);
    }

    @ParameterizedTest
    @CsvSource({"cache.pack, 2", "cache.index, 0"})
    void aTruncatedFileIsRebuilt(String name, int left) throws IOException {
        commitKeysBelow(20);
        Path file = site.resolve(".tagwright").resolve(name);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
        assertThat(survivors(20)).isEqualTo(left);
        commitKeysBelow(20);
        assertThat(survivors(20)).isEqualTo(20);
    }

    @Test
    void staysUnderTwiceTheSizeOfItsEntries() throws IOException {
        commitKeysBelow(100);
        Path pack = site.resolve(".tagwright/cache.pack");
        long live = Files.size(pack);
        for (int build = 0; build < 5; build++) {
            commitKeysBelow(100);
            assertThat(Files.size(pack)).isLessThanOrEqualTo(2 * live);
            assertThat(survivors(100)).isEqualTo(100);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void overManyBuildsHoldsExactlyWhatEachOneKept(long seed) {
        Random random = new Random(seed);
        long[] keys = LongStream.concat(LongStream.of(0, -1, Long.MIN_VALUE), random.longs(2000))
                .toArray();
        Map<Long, byte[]> saved = new HashMap<>();
        for (int build = 0; build < 8; build++) {
            Map<Long, byte[]> kept = new HashMap<>();
            try (BuildCache cache = open()) {
                for (long key : keys) {
                    switch (random.nextInt(4)) {
                        case 0 -> {
                            kept.put(key, valueOf(random.nextInt(10)));
                            cache.put(key, kept.get(key));
                        }
                        case 1 -> {
                            kept.put(key, saved.get(key));
                            assertThat(cache.get(key)).isEqualTo(saved.get(key));
                        }
                        case 2 -> {
                            kept.put(key, saved.get(key));
                            cache.retain(key);
                        }
                        default -> {}
                    }
                }
                cache.commit();
                kept.forEach((key, bytes) -> assertThat(cache.get(key)).isEqualTo(bytes));
            }
            saved = kept;
        }
    }

    @Test
    void compactingNeverBringsBackAnOlderValue() throws Exception {
        try (BuildCache cache = open()) {
            FutureTask<Long> stale = new FutureTask<>(() -> IntStream.range(0, 30_000)
                    .filter(round -> {
                        byte[] before = cache.get(0);
                        cache.put(0, ByteBuffer.allocate(64).putInt(round).array());
                        return before != null && ByteBuffer.wrap(before).getInt() != round - 1;
                    })
                    .count());
            new Thread(stale).start();
            for (int commits = 0; commits < 300 && !stale.isDone(); commits++) {
                cache.commit();
            }

            assertThat(stale.get()).isZero();
        }
    }

    @Test
    void interruptsInTheMiddleOfReadsLoseNothing() throws Exception {
        commitKeysBelow(100);
        try (BuildCache cache = open()) {
            FutureTask<Long> misses = new FutureTask<>(() -> IntStream.range(0, 100)
                    .filter(round -> cache.get(99) == null)
                    .count());
            Thread reader = new Thread(misses);
            reader.start();
            for (int i = 0; i < 200 && reader.isAlive(); i++) {
                reader.interrupt();
                reader.join(1);
            }
            assertThat(misses.get()).isZero();
        }
    }

    @Test
    void staysOutOfGit() {
        open().close();
        assertThat(site.resolve(".tagwright/.gitignore")).hasContent("*");
    }

    @Test
    void worksWhenItsFolderCannotBeMade() throws IOException {
        Files.writeString(site.resolve(".tagwright"), "a file");
        try (BuildCache cache = open()) {
            cache.put(1, valueOf(99));
            assertThat(cache.get(1)).isEqualTo(valueOf(99));
        }
    }
}
