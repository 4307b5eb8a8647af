package dev.tagwright.benchmark;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What to measure.
 *
 * @param generator a program to make the sites instead, called with a folder and a number of posts; or empty
 * @param site another site to time, without a peer; or empty
 */
record Options(String launcher, int posts, int runs, boolean huge, String generator, String site) {
    static final String USAGE = """
            Usage: benchmark/run [--posts N] [--runs N] [--huge] [--generator PROGRAM] [--site DIR]
              --posts N            the size of the large site (10000); the small one has a tenth
              --runs N             how many runs each median is of (5)
              --huge               also build ten times the large site, up to three times, under -Xmx1g
              --generator PROGRAM  make the sites with "PROGRAM DIR POSTS" (posts at content/blog/post-N.md)
              --site DIR           also time a copy of this site
            """;

    static Optional<Options> parse(String... args) {
        Map<String, String> values =
                new HashMap<>(Map.of("--posts", "10000", "--runs", "5", "--generator", "", "--site", ""));
        boolean huge = false;
        Deque<String> rest = new ArrayDeque<>(List.of(args).subList(1, args.length));
        while (!rest.isEmpty()) {
            String name = rest.pop();
            if (name.equals("--huge")) {
                huge = true;
            } else if (rest.isEmpty() || values.replace(name, rest.pop()) == null) {
                return Optional.empty();
            }
        }
        String posts = values.getOrDefault("--posts", "");
        String runs = values.getOrDefault("--runs", "");
        if (!posts.matches("[1-9]\\d{1,6}") || !runs.matches("[1-9]\\d?")) {
            return Optional.empty();
        }
        return Optional.of(new Options(
                args[0],
                Integer.parseInt(posts),
                Integer.parseInt(runs),
                huge,
                values.getOrDefault("--generator", ""),
                values.getOrDefault("--site", "")));
    }
}
