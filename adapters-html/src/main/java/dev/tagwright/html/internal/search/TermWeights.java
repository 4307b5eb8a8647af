package dev.tagwright.html.internal.search;

import dev.tagwright.domain.search.Ranking;
import dev.tagwright.domain.search.Tokenizer;
import java.util.Arrays;

/** The weight of each term in one page's body. */
final class TermWeights implements Tokenizer.Sink {
    private final TermTable terms = new TermTable();
    private int[] weights = new int[512];
    private int weight;
    private int length;

    /** Returns how many terms the text has. */
    int add(String text, int weightOfEach) {
        weight = weightOfEach;
        length = 0;
        Tokenizer.split(text, this);
        return length;
    }

    @Override
    public void term(char[] chars, int start, int end) {
        int number = terms.number(chars, start, end);
        if (number == weights.length) {
            weights = Arrays.copyOf(weights, 2 * number);
        }
        weights[number] = Ranking.add(weights[number], weight);
        length++;
    }

    @Override
    public void ending(char[] chars, int start, int end) {
        term(chars, start, end);
    }

    /** Writes the number of terms, their characters, and each one's length and weight. */
    void write(ByteWriter out) {
        out.number(terms.size()).text(terms.joined());
        for (int number = 0; number < terms.size(); number++) {
            out.octet(terms.lengthOf(number)).octet(weights[number]);
        }
    }
}
