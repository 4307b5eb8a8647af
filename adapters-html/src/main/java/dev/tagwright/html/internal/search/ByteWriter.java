package dev.tagwright.html.internal.search;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing array in the forms that {@code bytes.js} reads. */
final class ByteWriter {
    private byte[] bytes;
    private int size;

    ByteWriter(int capacity) {
        bytes = new byte[capacity];
    }

    int size() {
        return size;
    }

    ByteWriter octet(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
        return this;
    }

    /** Seven bits to a byte, lowest first; the eighth says that more follow. */
    ByteWriter number(int value) {
        reserve(5);
        int rest = value;
        while (rest >= 0x80) {
            bytes[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    ByteWriter digest(int value) {
        return octet(value >> 16).octet(value >> 8).octet(value);
    }

    /** UTF-8, after its length. */
    ByteWriter text(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        return number(utf8.length).bytes(utf8);
    }

    ByteWriter bytes(byte[] more) {
        return bytes(more, 0, more.length);
    }

    ByteWriter bytes(ByteWriter more) {
        return bytes(more.bytes, 0, more.size);
    }

    ByteWriter bytes(byte[] more, int start, int end) {
        reserve(end - start);
        System.arraycopy(more, start, bytes, size, end - start);
        size += end - start;
        return this;
    }

    byte[] toArray() {
        return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
    }

    private void reserve(int more) {
        if (bytes.length - size < more) {
            grow(more);
        }
    }

    private void grow(int more) {
        bytes = Arrays.copyOf(bytes, size + Math.max(more, size / 2 + 8));
    }
}
