package dev.tagwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Runs each piece of work in turn with Hugo, several times over, and prints the medians as a Markdown table. */
public final class Benchmark {
    /** Each run of 100,000 posts leaves about 6 GB on the disk until the end. */
    private static final int MAX_HUGE_RUNS = 3;

    private final Options options;
    private final Path scratch;
    private final boolean hasHugo;

    private Benchmark(Options options, Path scratch) throws InterruptedException {
        this.options = options;
        this.scratch = scratch;
        this.hasHugo = printHugoVersion();
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Optional<Options> options = Options.parse(args);
        if (options.isEmpty()) {
            System.err.print(Options.USAGE);
            System.exit(2);
        }
        Path scratch = Files.createTempDirectory("tagwright-benchmark");
        try {
            new Benchmark(options.get(), scratch).run();
        } finally {
            new ProcessBuilder("rm", "-rf", scratch.toString())
                    .inheritIO()
                    .start()
                    .waitFor();
        }
    }

    private static boolean printHugoVersion() throws InterruptedException {
        try {
            return new ProcessBuilder("hugo", "version").inheritIO().start().waitFor() == 0;
        } catch (IOException absent) {
            System.out.println("Hugo is not installed, so there is nothing to compare with.");
            return false;
        }
    }

    private void run() throws IOException, InterruptedException {
        System.out.println("Java " + Runtime.version() + ", "
                + Runtime.getRuntime().availableProcessors() + " processors, medians of " + options.runs() + " runs\n");
        System.out.println(
                "| Work | Time | Range | Peak memory | Time ÷ Hugo's | Memory ÷ Hugo's |\n| --- | --- | --- | --- | --- | --- |");
        Blog small = new Blog(options, scratch, options.posts() / 10);
        // Not timed: the launcher may have its jar to build.
        small.cold(false, Map.of());
        compare(small, options.posts() / 10, false);
        Blog large = new Blog(options, scratch, options.posts());
        compare(large, options.posts(), true);
        List<Sample> dev = DevServerTiming.measure(options.launcher(), large);
        row("`dev`, start to first page (one run)", dev.subList(0, 1), List.of());
        row("`dev`, save to new page (" + (dev.size() - 1) + " saves)", dev.subList(1, dev.size()), List.of());
        if (!options.site().isEmpty()) {
            timeOwnSite();
        }
        if (options.huge()) {
            compareSizes(large);
        }
    }

    /** The two sizes take turns, since a machine's speed drifts by more than their ratio does. */
    private void compareSizes(Blog large) throws IOException, InterruptedException {
        int posts = options.posts();
        int runs = Math.min(options.runs(), MAX_HUGE_RUNS);
        Blog huge = new Blog(options, scratch, posts * 10);
        List<Sample> ofLarge = new ArrayList<>();
        List<Sample> ofHuge = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            ofLarge.add(large.cold(true, Map.of()));
            ofHuge.add(huge.cold(true, Map.of("TAGWRIGHT_JAVA_OPTS", "-Xmx1g")));
        }
        String times = runs == 1 ? " (one run)" : " (" + runs + " runs)";
        row(posts + " posts, with search, in turn with the next row" + times, ofLarge, List.of());
        row(posts * 10 + " posts, with search, `-Xmx1g`" + times, ofHuge, List.of());
        System.out.printf(
                Locale.ROOT,
                "%nTen times the posts took %.1f times as long.%n",
                Sample.median(ofHuge).seconds() / Sample.median(ofLarge).seconds());
    }

    private void compare(Blog blog, int posts, boolean thoroughly) throws IOException, InterruptedException {
        List<Sample> hugo = new ArrayList<>();
        Map<String, List<Sample>> ours = new LinkedHashMap<>();
        for (int run = 0; run < options.runs(); run++) {
            if (hasHugo) {
                hugo.add(blog.hugo());
            }
            for (boolean search : thoroughly ? List.of(false, true) : List.of(false)) {
                String work = posts + " posts, " + (search ? "with search" : "no search");
                ours.computeIfAbsent(work, name -> new ArrayList<>()).add(blog.cold(search, Map.of()));
                if (thoroughly) {
                    ours.computeIfAbsent(work + ", after one edit", name -> new ArrayList<>())
                            .add(blog.afterEdit());
                }
            }
        }
        if (hasHugo) {
            row("Hugo, " + posts + " posts", hugo, List.of());
        }
        ours.forEach((work, samples) -> row(work, samples, hugo));
    }

    private void timeOwnSite() throws IOException, InterruptedException {
        List<Sample> samples = new ArrayList<>();
        for (int run = 0; run < options.runs(); run++) {
            String copy = scratch.resolve("site-" + run).toString();
            Sample.of(
                    scratch,
                    Map.of(),
                    "sh",
                    "-c",
                    "cp -R \"$0\" \"$1\" && chmod -R u+w \"$1\" && rm -rf \"$1/dist\" \"$1/.tagwright\"",
                    options.site() + "/.",
                    copy);
            samples.add(Sample.of(scratch, Map.of(), options.launcher(), "build", "--site", copy));
        }
        row(String.valueOf(Path.of(options.site()).toAbsolutePath().normalize().getFileName()), samples, List.of());
    }

    private static void row(String work, List<Sample> samples, List<Sample> peer) {
        Sample median = Sample.median(samples);
        Sample theirs = peer.isEmpty() ? new Sample(0, 0) : Sample.median(peer);
        DoubleSummaryStatistics range =
                samples.stream().mapToDouble(Sample::seconds).summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f s | %s | %s | %s | %s |%n",
                work,
                median.seconds(),
                samples.size() == 1 ? "" : String.format(Locale.ROOT, "%.2f–%.2f", range.getMin(), range.getMax()),
                median.megabytes() == 0 ? "" : Math.round(median.megabytes()) + " MB",
                ratio(median.seconds(), theirs.seconds()),
                ratio(median.megabytes(), theirs.megabytes()));
    }

    private static String ratio(double ours, double theirs) {
        return theirs == 0 ? "" : String.format(Locale.ROOT, "%.2f", ours / theirs);
    }
}
