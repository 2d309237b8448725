package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.geobeta.probability.Normal;
import org.geobeta.study.InputException;
import org.junit.jupiter.api.Test;

class FootingsTest {
    @Test
    void theCalibrationGivesAFactor() {
        assertEquals(0.425, Footings.resistanceFactor(0.01), 0.02);
    }

    @Test
    void aTargetThatIsNoProbabilityIsRefused() {
        assertThrows(InputException.class, () -> Footings.resistanceFactor(-1));
    }

    @Test
    void betaIsTheMarginOverItsStandardDeviation() {
        assertEquals(3, Footings.beta(new Normal(350, 40), new Normal(200, 30)), 0.02);
    }
}
