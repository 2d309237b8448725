package org.geobeta.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import org.geobeta.execution.Execution;
import org.geobeta.study.Problem;
import org.geobeta.study.Study;
import org.junit.jupiter.api.Test;

/** Studies with something far too long, or far too often, in them. */
class OutsizedStudyTest {
    @Test
    void checkingStopsAtAThousandProblems() {
        String sites = "{a: 1, b: 2}, ".repeat(5000);
        assertThat(Example.problems("geobeta: 1\nkind: seismic-footing-calibration\nsites: [" + sites + "]"))
                .hasSizeBetween(1000, 1020)
                .filteredOn(problem -> problem.message().startsWith("checking stopped after 1000 problems"))
                .hasSize(1);
    }

    @Test
    void aFloodOfKeysIsOneProblem() {
        assertThat(Example.problems(Example.TEXT, "soil={" + "x, ".repeat(30_000) + "}"))
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .startsWith("there are 30000 keys here. Allowed: {");
    }

    @Test
    void aLongKeyIsShortenedInItsProblem() {
        assertThat(Example.problems(Example.TEXT + "? " + "k".repeat(100_000) + "\n: 1\n"))
                .singleElement()
                .extracting(Problem::toString)
                .asString()
                .contains("k...k", "unknown key")
                .hasSizeLessThan(1000);
    }

    @Test
    void aLongUnitIsUnknown() {
        assertThat(Example.problems(Example.TEXT, "soil.cohesion.mean=70 k" + " ".repeat(100_000) + "Pa"))
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("has the unknown unit");
    }

    @Test
    void aDivisorThatIsAllButZeroIsRefused() {
        assertThat(Example.problems(Studies.example("building-footings"), "building.weight=1e-308 kN"))
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("is too close to 0");
    }

    @Test
    void soundingsOfOneNameAreNumbered() {
        String data = "{file: ../examples/data/sounding-1.csv}, ".repeat(3);
        Study study = Studies.parse("study.yaml", Studies.example("site-statistics"), "data=[" + data + "]");
        assertThat(Example.json(study.run(Execution.onAllCores())))
                .contains("CPT-1 (2)", "CPT-1 (3)")
                .doesNotContain("CPT-1 (1)", "CPT-1 (4)");
    }
}
