package org.august.tests.examples;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.august.tests.harness.Data;

/** The generated tables of the example workflows. */
final class ExampleData {
    static final List<String> SIZES = List.of("small", "medium", "large");

    private static final int ORDERS = 400;
    private static final int READINGS = 500;
    private static final int USERS = 80;
    private static final int PEOPLE = 40;
    private static final int PACKS = 4000;

    private ExampleData() {}

    static Data orders(boolean changed) {
        Random random = new Random(changed ? 2 : 1);
        LocalDate month = LocalDate.of(2026, changed ? 5 : 4, 1);
        int[] ratings = changed ? new int[] {1, 1, 1, 2, 3, 3, 4, 5, 5, 5} : new int[] {1, 2, 2, 3, 3, 3, 3, 4, 4, 5};
        return new Data()
                .with(
                        "basket value",
                        ORDERS,
                        row -> rounded(Math.exp((changed ? 3.85 : 3.6) + 0.5 * random.nextGaussian())))
                .with("items", ORDERS, row -> 1 + (int) (3 * random.nextExponential()))
                .with("discount", ORDERS, row -> random.nextDouble() < 0.7 ? 0 : 5 + 5 * random.nextInt(4))
                .with("delivery hours", ORDERS, row -> rounded(48 + (changed ? 11 : 7) * random.nextGaussian()))
                .with("parcel kg", ORDERS, row -> rounded(Math.exp(0.6 * random.nextGaussian())))
                .with(
                        "customer age",
                        ORDERS,
                        row -> random.nextDouble() < (changed ? 0.25 : 0.05)
                                ? null
                                : 18 + random.nextInt(30) + random.nextInt(30))
                .with("minutes on site", ORDERS, row -> rounded(8 * random.nextExponential()))
                .with("rating", ORDERS, row -> ratings[random.nextInt(ratings.length)])
                .with("channel", ORDERS, row -> List.of("web", "web", "shop", "phone", "app")
                        .get(random.nextInt(changed ? 5 : 4)))
                .with("parcel size", ORDERS, row -> SIZES.get(random.nextInt(SIZES.size())))
                .with("gift", ORDERS, row -> random.nextDouble() < 0.2)
                .with("order date", ORDERS, row -> month.plusDays(random.nextInt(30)))
                .with("order time", ORDERS, row -> LocalTime.of(7, 0)
                        .plusMinutes(random.nextInt(450) + random.nextInt(450)))
                .with("signed up", ORDERS, row -> LocalDateTime.of(2022, 1, 1, 0, 0)
                        .plusMinutes(random.nextInt(2_000_000)))
                .with("packing time", ORDERS, row -> Duration.ofSeconds(120 + (int) (300 * random.nextExponential())));
    }

    static Data readings() {
        Random random = new Random(1);
        double[] heat = IntStream.range(0, READINGS)
                .mapToDouble(row -> random.nextGaussian())
                .toArray();
        return new Data()
                .with("period", READINGS, row -> row < READINGS / 2 ? "before" : "after")
                .with("temperature", READINGS, row -> rounded(70 + 4 * heat[row]))
                .with("pressure", READINGS, row -> {
                    double correlation = row < READINGS / 2 ? 0.85 : 0;
                    double own = Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
                    return rounded(200 + 10 * (correlation * heat[row] + own));
                });
    }

    /** Each user has habits of their own, and only the loading time depends on the variant. */
    static Data visits() {
        Random random = new Random(1);
        List<Integer> users = IntStream.range(0, USERS)
                .boxed()
                .flatMap(user -> Collections.nCopies(2 + random.nextInt(25), user).stream())
                .toList();
        double[][] habits = new double[USERS][];
        Arrays.setAll(
                habits, user -> new double[] {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()});
        int visits = users.size();
        IntToDoubleFunction gain = row -> users.get(row) % 2 == 0 ? 0 : 0.35;
        return new Data()
                .with("user", visits, row -> "U" + (100 + users.get(row)))
                .with("variant", visits, row -> users.get(row) % 2 == 0 ? "old" : "new")
                .with(
                        "minutes",
                        visits,
                        row -> rounded(Math.exp(1.5 + 0.6 * habits[users.get(row)][0] + 0.2 * random.nextGaussian())))
                .with("pages", visits, row ->
                        (int) Math.ceil(Math.exp(2 + 0.5 * habits[users.get(row)][1] + 0.2 * random.nextGaussian())))
                .with(
                        "seconds to load",
                        visits,
                        row -> rounded(Math.exp(1
                                - gain.applyAsDouble(row)
                                + 0.2 * habits[users.get(row)][2]
                                + 0.2 * random.nextGaussian())));
    }

    static Data pressures() {
        Random random = new Random(1);
        List<Integer> before = Stream.generate(() -> (int) (140 + 15 * random.nextGaussian()))
                .limit(PEOPLE)
                .toList();
        return new Data()
                .with("before", before)
                .with("after", PEOPLE, row -> before.get(row) - (int) Math.round(4 + 3 * random.nextGaussian()));
    }

    static Data fillings() {
        Random random = new Random(1);
        return new Data()
                .with("line", PACKS, row -> row % 2 == 0 ? "A" : "B")
                .with("grams", PACKS, row -> rounded(500 + 2 * random.nextGaussian()))
                .with("seconds", PACKS, row -> rounded((row % 2 == 0 ? 3 : 3.1) + 0.2 * random.nextGaussian()));
    }

    private static double rounded(double value) {
        return Math.round(100 * value) / 100.0;
    }
}
