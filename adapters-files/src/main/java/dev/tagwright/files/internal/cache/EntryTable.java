package dev.tagwright.files.internal.cache;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cache's entries by key, and which of them are retained. A large site has half a million, so they are held as
 * numbers: as objects, they would be copied again and again by the collector.
 */
final class EntryTable {
    private static final byte FREE = 0;
    private static final byte STORED = 1;
    private static final byte RETAINED = 2;

    /** One for each slot. Their number is a power of two, and a quarter or more are free. */
    private byte[] states = new byte[256];

    private long[] words = new long[states.length * Entry.WORDS];
    private int size;

    synchronized @Nullable Entry get(long key) {
        int slot = slotOf(key);
        return states[slot] == FREE ? null : Entry.at(words, slot * Entry.WORDS);
    }

    synchronized void put(Entry entry, boolean retained) {
        int slot = slotOf(entry.key());
        size += states[slot] == FREE ? 1 : 0;
        states[slot] = retained ? RETAINED : STORED;
        entry.writeTo(words, slot * Entry.WORDS);
        makeRoomFor(size);
    }

    synchronized void retain(long key) {
        int slot = slotOf(key);
        if (states[slot] == STORED) {
            states[slot] = RETAINED;
        }
    }

    synchronized List<Entry> retained() {
        List<Entry> entries = new ArrayList<>(size);
        for (int slot = 0; slot < states.length; slot++) {
            if (states[slot] == RETAINED) {
                entries.add(Entry.at(words, slot * Entry.WORDS));
            }
        }
        return entries;
    }

    synchronized void makeRoomFor(int count) {
        int slots = states.length;
        while (count > slots / 4 * 3) {
            slots *= 2;
        }
        if (slots > states.length) {
            spreadOver(slots);
        }
    }

    private void spreadOver(int slots) {
        byte[] oldStates = states;
        long[] oldWords = words;
        states = new byte[slots];
        words = new long[slots * Entry.WORDS];
        for (int old = 0; old < oldStates.length; old++) {
            if (oldStates[old] != FREE) {
                int slot = slotOf(oldWords[old * Entry.WORDS]);
                states[slot] = oldStates[old];
                System.arraycopy(oldWords, old * Entry.WORDS, words, slot * Entry.WORDS, Entry.WORDS);
            }
        }
    }

    /** The slot that has a key, or else the free one where it belongs. */
    private int slotOf(long key) {
        int mask = states.length - 1;
        int slot = Long.hashCode(key * 0x9E3779B97F4A7C15L) & mask;
        while (states[slot] != FREE && words[slot * Entry.WORDS] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
