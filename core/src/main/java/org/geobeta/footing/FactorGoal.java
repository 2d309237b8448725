package org.geobeta.footing;

import org.geobeta.internal.Require;

/**
 * A lifetime failure probability that a resistance factor is to give.
 *
 * @param designShaking the earthquake designed for
 */
public record FactorGoal(SeismicExposure exposure, Shaking designShaking, Integration integration, double target) {
    public FactorGoal {
        Require.that(target > 0 && target < 1, "target", target, "between 0 and 1");
    }

    RiskQuery query(double resistanceFactor) {
        return RiskQuery.of(exposure, new Design(designShaking, resistanceFactor), integration);
    }

    boolean isAddressedBy(RiskQuery query) {
        Shaking shaking = query.design().shaking();
        return query.exposure().equals(exposure)
                && shaking.horizontal() == designShaking.horizontal()
                && shaking.vertical() == designShaking.vertical()
                && query.integrations().contains(integration);
    }
}
