package org.geobeta.spark.internal;

import java.util.Arrays;
import java.util.stream.Stream;
import org.geobeta.cli.Main;

/** What spark-submit starts: "geobeta run", which finds {@link SparkRunner} in this jar. */
public final class SparkMain {
    private SparkMain() {}

    public static void main(String[] args) {
        Main.main(Stream.concat(Stream.of("run"), Arrays.stream(args)).toArray(String[]::new));
    }
}
