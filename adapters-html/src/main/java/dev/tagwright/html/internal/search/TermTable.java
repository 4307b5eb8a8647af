package dev.tagwright.html.internal.search;

import java.util.Arrays;

/**
 * Numbers distinct terms from 0 in the order that they are first seen, without an object for each. A term is known by
 * a 64-bit hash: comparing its characters as well would cost two more cache misses, millions of times.
 */
final class TermTable {
    private static final int FIRST_CAPACITY = 512;

    /** Pairs of a hash and a number plus one, at most half of them in use. */
    private long[] slots = new long[4 * FIRST_CAPACITY];

    private long[] hashes = new long[FIRST_CAPACITY];
    private int[] starts = new int[FIRST_CAPACITY + 1];
    private char[] chars = new char[8 * FIRST_CAPACITY];
    private int size;

    private static long hash(char[] term, int start, int end) {
        long hash = 0;
        for (int i = start; i < end; i++) {
            hash = (hash + term[i]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return hash;
    }

    int size() {
        return size;
    }

    int number(char[] term, int start, int end) {
        return number(hash(term, start, end), term, start, end);
    }

    private int number(long hash, char[] term, int start, int end) {
        long[] table = slots;
        int mask = table.length - 2;
        int slot = (int) hash & mask;
        while (table[slot + 1] != 0) {
            if (table[slot] == hash) {
                return (int) table[slot + 1] - 1;
            }
            slot = (slot + 2) & mask;
        }
        table[slot] = hash;
        table[slot + 1] = size + 1L;
        return add(hash, term, start, end);
    }

    /** This table's number for a term of another. */
    int number(TermTable other, int number) {
        return number(other.hashes[number], other.chars, other.starts[number], other.starts[number + 1]);
    }

    int lengthOf(int number) {
        return starts[number + 1] - starts[number];
    }

    String term(int number) {
        return new String(chars, starts[number], lengthOf(number));
    }

    /** Every term in order, with nothing between them. */
    String joined() {
        return new String(chars, 0, starts[size]);
    }

    private int add(long hash, char[] term, int start, int end) {
        int at = starts[size];
        if (at + end - start > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (at + end - start));
        }
        System.arraycopy(term, start, chars, at, end - start);
        hashes[size] = hash;
        starts[++size] = at + end - start;
        if (size == hashes.length) {
            grow();
        }
        return size - 1;
    }

    private void grow() {
        hashes = Arrays.copyOf(hashes, 2 * size);
        starts = Arrays.copyOf(starts, 2 * size + 1);
        slots = new long[2 * slots.length];
        int mask = slots.length - 2;
        for (int number = 0; number < size; number++) {
            int slot = (int) hashes[number] & mask;
            while (slots[slot + 1] != 0) {
                slot = (slot + 2) & mask;
            }
            slots[slot] = hashes[number];
            slots[slot + 1] = number + 1L;
        }
    }
}
