package dev.tagwright.html.internal.search;

import dev.tagwright.domain.search.Tokenizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An inverted index of a run of pages, which are added in rising order. Additions wait in a batch that is then sorted
 * by term, because reaching a different term's list for each one would miss the processor's cache every time.
 */
final class Postings {
    private static final int BATCH = 1 << 17;

    private final TermTable terms = new TermTable();
    private final List<PostingList> lists = new ArrayList<>();
    private int[] batchTerms = new int[1024];

    /** A page's number, then a byte of weight. */
    private int[] batchEntries = new int[1024];

    private int waiting;
    private int page;

    /** A term with the pages that have it. */
    record Term(String text, PostingList pages) {}

    void startPage(int number) {
        page = number;
    }

    void add(char[] term, int start, int end, int weight) {
        if (waiting == BATCH) {
            flush();
        } else if (waiting == batchTerms.length) {
            batchTerms = Arrays.copyOf(batchTerms, 2 * waiting);
            batchEntries = Arrays.copyOf(batchEntries, 2 * waiting);
        }
        batchTerms[waiting] = terms.number(term, start, end);
        batchEntries[waiting++] = page << 8 | weight;
    }

    void add(String text, int weight) {
        Tokenizer.split(text, new Tokenizer.Sink() {
            @Override
            public void term(char[] chars, int start, int end) {
                add(chars, start, end, weight);
            }

            @Override
            public void ending(char[] chars, int start, int end) {
                term(chars, start, end);
            }
        });
    }

    /** Moves the batch into the lists. It must follow the last addition. */
    void flush() {
        int[] ends = new int[terms.size() + 1];
        for (int i = 0; i < waiting; i++) {
            ends[batchTerms[i] + 1]++;
        }
        for (int term = 1; term < ends.length; term++) {
            ends[term] += ends[term - 1];
        }
        int[] sorted = new int[waiting];
        for (int i = 0; i < waiting; i++) {
            sorted[ends[batchTerms[i]]++] = batchEntries[i];
        }
        int at = 0;
        for (int term = 0; term < terms.size(); term++) {
            for (PostingList list = list(term); at < ends[term]; at++) {
                list.add(sorted[at] >>> 8, sorted[at] & 0xFF);
            }
        }
        waiting = 0;
    }

    /** Adds the index of the pages that follow these. */
    void append(Postings later) {
        for (int number = 0; number < later.terms.size(); number++) {
            list(terms.number(later.terms, number)).append(later.lists.get(number));
        }
    }

    List<Term> terms() {
        List<Term> all = new ArrayList<>(terms.size());
        for (int number = 0; number < terms.size(); number++) {
            all.add(new Term(terms.term(number), lists.get(number)));
        }
        return all;
    }

    private PostingList list(int number) {
        if (number == lists.size()) {
            lists.add(new PostingList());
        }
        return lists.get(number);
    }
}
