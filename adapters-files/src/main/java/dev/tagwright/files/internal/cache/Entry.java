package dev.tagwright.files.internal.cache;

import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Where the bytes of a key lie in the pack, and their checksum. */
record Entry(long key, long offset, int length, int checksum) {
    /** How many 64-bit words an entry takes, in memory and in the index file. */
    static final int WORDS = 3;

    /** Adds bytes to a pack. */
    static Entry append(long key, byte[] bytes, Pack pack) {
        return new Entry(key, pack.append(bytes), bytes.length, checksumOf(bytes));
    }

    static Entry at(long[] words, int start) {
        return new Entry(words[start], words[start + 1], (int) (words[start + 2] >>> 32), (int) words[start + 2]);
    }

    void writeTo(long[] words, int start) {
        words[start] = key;
        words[start + 1] = offset;
        words[start + 2] = (long) length << 32 | Integer.toUnsignedLong(checksum);
    }

    /** Null when the pack no longer holds the bytes that were put. */
    byte @Nullable [] read(Pack pack) {
        byte[] bytes = pack.read(offset, length);
        return bytes != null && checksumOf(bytes) == checksum ? bytes : null;
    }

    private static int checksumOf(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
