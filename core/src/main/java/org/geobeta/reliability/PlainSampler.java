package org.geobeta.reliability;

import org.geobeta.internal.Normals;

/** Monte Carlo: counts the points that fall in the event. */
final class PlainSampler implements Sampler {
    private static final int KEPT_A_TASK = 8;

    private final Event event;
    private final int size;
    private final int batches;

    PlainSampler(Event event, long maxEvaluations) {
        this.event = event;
        size = (int) Math.min(Batch.SIZE, maxEvaluations / 20);
        batches = (int) Math.max(1, Math.min(16, maxEvaluations / 100 / size));
    }

    @Override
    public long taskCost() {
        return (long) size * batches;
    }

    @Override
    public Tally task(long seed) {
        Normals normals = Normals.of(seed);
        Batch batch = new Batch(event, size);
        Tally tally = new Tally();
        for (int b = 0; b < batches; b++) {
            batch.draw(normals);
            batch.evaluate();
            for (int i = 0; i < size; i++) {
                if (batch.levels[i] <= 0) {
                    hit(tally, batch, i);
                }
            }
        }
        tally.count(taskCost(), taskCost());
        return tally;
    }

    private static void hit(Tally tally, Batch batch, int index) {
        tally.add(1);
        if (batch.levels[index] == Event.UNDEFINED) {
            tally.addUndefined(1, batch.point(index));
        }
        if (tally.hits() <= KEPT_A_TASK) {
            tally.keep(batch.point(index));
        }
    }
}
