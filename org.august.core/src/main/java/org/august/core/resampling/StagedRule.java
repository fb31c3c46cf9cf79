package org.august.core.resampling;

import java.util.ArrayList;
import java.util.List;

/**
 * Draws in stages, and goes on to the next stage only while the hits are few enough for more draws to matter.
 *
 * <p>The p-value (hits + 1) / (draws + 1) stays exactly valid. In effect each stage has a fixed bar, and the test goes
 * on if its p-value is at most that bar. For any level, take the first stage whose bar is at most the level, or else
 * the last stage. A test that stopped earlier has a p-value above the level, and one that went further was at most the
 * level at that stage. So a rejection implies a rejection at one stage that is fixed in advance, whose p-value is
 * valid.
 */
public final class StagedRule implements StoppingRule {
    private static final int[] EARLY_LOOKS = {49, 99, 199, 499, 999, 1999, 4999};
    private static final int GROWTH = 5;

    /** A test stops early only if its hits exceed those expected at the level by this many standard deviations. */
    private static final double CLEAR_MARGIN = 3;

    /** A stage ends after so many draws in all, and is the last if it has more hits than are allowed. */
    private record Stage(int draws, double allowedHits) {}

    private final int usualDraws;
    private final List<Stage> stages;

    private StagedRule(int usualDraws, List<Stage> stages) {
        this.usualDraws = usualDraws;
        this.stages = List.copyOf(stages);
    }

    /**
     * Makes the usual number of draws, and then more while the p-value may be as small as a given level.
     *
     * @param mostDraws at least {@code usualDraws}; if they are equal, the number of draws is fixed
     */
    public static StagedRule of(int usualDraws, int mostDraws, double smallestLevel) {
        List<Stage> stages = new ArrayList<>();
        int draws = usualDraws;
        while (draws < mostDraws) {
            double expectedHits = smallestLevel * (draws + 1);
            stages.add(new Stage(draws, expectedHits + 2 * Math.sqrt(expectedHits) + 0.5));
            int next = GROWTH * (draws + 1) - 1;
            draws = 2 * next >= mostDraws ? mostDraws : next;
        }
        stages.add(new Stage(draws, -1));
        return new StagedRule(usualDraws, stages);
    }

    /**
     * This rule, but stopping short of the usual draws where the p-value is clearly above a level.
     *
     * @param enoughHits the fewest hits to stop with. The p-value's relative error is at most 1 / sqrt of this.
     */
    public StagedRule stoppingEarly(double level, int enoughHits) {
        List<Stage> all = new ArrayList<>();
        for (int draws : EARLY_LOOKS) {
            if (draws >= enoughHits && draws < usualDraws) {
                double expectedHits = level * (draws + 1);
                all.add(new Stage(
                        draws, Math.max(enoughHits - 1, expectedHits + CLEAR_MARGIN * Math.sqrt(expectedHits))));
            }
        }
        all.addAll(stages);
        return new StagedRule(usualDraws, all);
    }

    @Override
    public int usualDraws() {
        return usualDraws;
    }

    @Override
    public int mostDraws() {
        return stages.get(stages.size() - 1).draws();
    }

    @Override
    public int nextLook(int draws, long hits) {
        for (Stage stage : stages) {
            if (stage.draws() > draws || (stage.draws() == draws && (double) hits > stage.allowedHits())) {
                return stage.draws();
            }
        }
        return draws;
    }
}
