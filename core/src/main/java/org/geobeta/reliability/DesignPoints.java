package org.geobeta.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geobeta.internal.Normals;
import org.geobeta.internal.Streams;

/**
 * Finds the design points of the event that does not hold the origin. Searches start from the origin for each mode,
 * and from points of the event that no known design point accounts for.
 */
final class DesignPoints {
    /** Exploring draws normals this many times too wide, which reaches regions that no gradient leads to. */
    private static final double[] WIDENINGS = {1, 1.5, 2.2, 3.3, 5, 8};

    private static final int MOST_CORNER_SEARCHES = 8;

    /** Two points nearer than this are one, and a point this far before a tangent plane still counts as behind it. */
    private static final double SAME = 0.05;

    private static final double SLACK = 0.25;

    /** A point whose squared distance exceeds the least by this much has under 1e-8 of its density. */
    private static final double IRRELEVANT = 40;

    /** Up to this many axes, each point's curvatures are worth their cost. */
    private static final int MOST_CURVED_AXES = 40;

    private final Event event;
    private final Settings settings;
    private final Probe probe;
    private final Normals normals;
    private final double[] origin;
    private final List<Boundary> converged = new ArrayList<>();
    private final List<Boundary> saddles = new ArrayList<>();

    /** Points of the event near which no search converged. */
    private final List<double[]> rough = new ArrayList<>();

    private long otherEvaluations;
    private int cornerSearches;

    /** @throws UndefinedMarginException if the margin is undefined at and beside the medians */
    DesignPoints(ReliabilityProblem problem, Settings settings) {
        this.settings = settings;
        Event failure = new Event(problem, false);
        origin = definedOrigin(failure);
        double level = new Probe(failure).at(origin);
        if (level == Event.UNDEFINED) {
            throw new UndefinedMarginException(failure.valuesAt(origin));
        }
        event = new Event(problem, level <= 0);
        probe = new Probe(event);
        normals = Normals.of(Streams.derive(settings.seed(), Settings.SEARCH_STREAM));
        otherEvaluations = 1;
    }

    /** A margin such as x/|x| is undefined at the medians alone, which does not matter. Searches then start beside them. */
    private static double[] definedOrigin(Event failure) {
        Probe probe = new Probe(failure);
        double[] medians = new double[failure.dimension()];
        if (probe.at(medians) != Event.UNDEFINED) {
            return medians;
        }
        double[] beside = IntStream.range(0, medians.length)
                .mapToDouble(axis -> 0.01 / Math.sqrt(axis + 1.0))
                .toArray();
        return probe.at(beside) == Event.UNDEFINED || probe.at(Vectors.times(-1, beside)) == Event.UNDEFINED
                ? medians
                : beside;
    }

    /** Survival if the medians fail, and failure otherwise. */
    Event event() {
        return event;
    }

    long evaluations() {
        return probe.evaluations() + otherEvaluations;
    }

    /** Nearest first. */
    List<Boundary> converged() {
        return converged.stream()
                .filter(point -> isRelevant(point.distance))
                .sorted(Comparator.comparingDouble(point -> point.distance))
                .limit(Analysis.MOST_DESIGN_POINTS)
                .toList();
    }

    /** Where sampling should look, nearest first. */
    List<double[]> centres() {
        return known().filter(u -> isRelevant(Vectors.norm(u)))
                .sorted(Comparator.comparingDouble(Vectors::norm))
                .limit(Analysis.MOST_DESIGN_POINTS)
                .toList();
    }

    private Stream<double[]> known() {
        return Stream.concat(Stream.concat(converged.stream(), saddles.stream()).map(point -> point.u), rough.stream());
    }

    private boolean isRelevant(double distance) {
        double least = known().mapToDouble(Vectors::norm).min().orElse(distance);
        return distance * distance <= least * least + IRRELEVANT;
    }

    Optional<Curvatures> curvatures(Boundary point) {
        return Curvatures.at(probe, point);
    }

    /** Searches from the origin and, if more starts are allowed, from wherever exploring finds the event. */
    DesignPoints search(int batchesPerWidening) {

        SmoothSearch first = new SmoothSearch(probe, origin);
        if (!accept(first.run(settings.maxIterations())) && Vectors.norm(first.last()) > 0) {
            accept(corner(first.last()));
        }
        if (settings.starts() == 1) {
            return this;
        }
        List<LimitState> modes =
                event.survival() ? List.of() : event.problem().limitState().modes();
        List<double[]> starts = new ArrayList<>();
        for (LimitState mode : modes.size() > 1 ? modes : List.<LimitState>of()) {
            Probe ofMode = new Probe(new Event(event.problem().with(mode), false));
            if (canAfford()) {
                new SmoothSearch(ofMode, origin)
                        .run(settings.maxIterations())
                        .ifPresent(point -> starts.add(Vectors.plus(point.u, 1e-3, point.inward)));
                otherEvaluations += ofMode.evaluations();
            }
        }
        starts.stream()
                .filter(u -> probe.at(u) <= 0)
                .sorted(Comparator.comparingDouble(Vectors::norm))
                .filter(u -> known().noneMatch(other -> Vectors.distance(u, other) < SAME))
                .forEach(this::searchFrom);
        explain(explore(batchesPerWidening));
        return this;
    }

    private List<double[]> explore(int batchesPerWidening) {
        List<double[]> inside = new ArrayList<>();
        Batch batch = new Batch(event, (int) Math.max(1, Math.min(Batch.SIZE, settings.maxEvaluations() / 100)));
        for (int round = 0; round < batchesPerWidening * WIDENINGS.length && canAfford(); round++) {
            batch.draw(normals);
            double widening = WIDENINGS[round % WIDENINGS.length];
            for (double[] axis : batch.u) {
                Arrays.setAll(axis, i -> widening * axis[i]);
            }
            batch.evaluate();
            otherEvaluations += batch.levels.length;
            IntStream.range(0, batch.levels.length)
                    .filter(i -> batch.levels[i] <= 0)
                    .mapToObj(batch::point)
                    .forEach(inside::add);
        }
        return inside;
    }

    /** Searches from those of these points of the event that lie behind no known tangent plane, the nearest first. */
    void explain(List<double[]> inside) {
        int searches = 1;
        int fruitless = 0;
        List<double[]> left = new ArrayList<>(inside);
        left.sort(Comparator.comparingDouble(Vectors::norm));
        // Half the starts are spent, at most, on finding again what is known.
        while (searches++ < settings.starts() && 2 * fruitless < settings.starts() && canAfford()) {
            List<double[]> centres = Stream.concat(converged.stream().map(point -> point.u), rough.stream())
                    .toList();
            left.removeIf(u -> centres.stream()
                    .anyMatch(
                            centre -> Vectors.dot(u, centre) >= (Vectors.norm(centre) - SLACK) * Vectors.norm(centre)));
            if (left.isEmpty()) {
                return;
            }
            // Near points crowd around the flanks of a known region, so every other start is the one least like any.
            double[] start = searches % 2 == 0
                    ? left.get(0)
                    : Collections.min(
                            left.subList(0, (left.size() + 1) / 2),
                            Comparator.comparingDouble(u -> likeness(u, centres)));
            left.remove(start);
            long before = known().count();
            searchFrom(start);
            fruitless += known().count() > before ? 0 : 1;
        }
    }

    private static double likeness(double[] u, List<double[]> centres) {
        return centres.stream()
                .mapToDouble(centre -> Math.abs(Vectors.dot(u, centre)) / (1e-9 + Vectors.dot(centre, centre)))
                .max()
                .orElse(0);
    }

    private void searchFrom(double[] inside) {
        if (!canAfford()) {
            return;
        }
        double[] entrance = BlindSearch.entrance(probe, inside);
        Optional<Boundary> found = new SmoothSearch(probe, entrance).run(settings.maxIterations());
        // A search that ends further out than it began has left its region, which still needs a centre.
        double bound = Vectors.norm(entrance) + SAME;
        if (accept(found) && found.orElseThrow().distance <= bound) {
            return;
        }
        found = corner(entrance);
        if (!(accept(found) && found.orElseThrow().distance <= bound)) {
            double[] nearest = BlindSearch.nearest(probe, entrance, normals);
            if (Vectors.norm(nearest) < Boundary.FARTHEST
                    && known().noneMatch(other -> Vectors.distance(nearest, other) < 10 * SAME)) {
                rough.add(nearest);
            }
        }
    }

    private Optional<Boundary> corner(double[] start) {
        return cornerSearches++ < MOST_CORNER_SEARCHES && canAfford()
                ? CornerSearch.run(probe, start, settings.maxIterations(), normals)
                : Optional.empty();
    }

    private boolean accept(Optional<Boundary> found) {
        if (found.isEmpty()
                || found.get().distance > Boundary.FARTHEST
                || !found.get().isEntrance(probe)) {
            return false;
        }
        Boundary point = found.get();
        if (Stream.concat(converged.stream(), saddles.stream())
                .noneMatch(other -> Vectors.distance(point.u, other.u) < SAME)) {
            boolean saddle = settings.starts() > 1
                    && event.dimension() <= MOST_CURVED_AXES
                    && curvatures(point).filter(Curvatures::isSaddle).isPresent();
            (saddle ? saddles : converged).add(point);
            rough.removeIf(other -> Vectors.distance(point.u, other) < 10 * SAME);
        }
        return true;
    }

    /** Searching leaves most of the evaluations to sampling. */
    private boolean canAfford() {
        return evaluations() < settings.maxEvaluations() / 4;
    }

    /** The design points as callers see them. */
    List<DesignPoint> described() {
        JointDistribution joint = event.problem().joint();
        double sign = event.survival() ? -1 : 1;
        return converged().stream()
                .map(point -> new DesignPoint(
                        sign * point.distance + 0.0,
                        event.valuesAt(point.u),
                        joint.named(joint.byVariable(Vectors.times(sign, point.inward))),
                        !point.smooth))
                .toList();
    }

    /** A point of the event that is clearly nearer than every design point, if one was seen. */
    Optional<double[]> nearerThanAll() {
        double nearest =
                converged.stream().mapToDouble(point -> point.distance).min().orElse(Double.POSITIVE_INFINITY);
        return known().filter(u -> Vectors.norm(u) < nearest - SAME).min(Comparator.comparingDouble(Vectors::norm));
    }

    /** The nearest point seen at which the margin is undefined. */
    Optional<double[]> undefined() {
        return rough.stream()
                .filter(u -> probe.at(u) == Event.UNDEFINED)
                .min(Comparator.comparingDouble(Vectors::norm));
    }
}
