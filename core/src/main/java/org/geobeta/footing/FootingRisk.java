package org.geobeta.footing;

import java.util.List;
import org.geobeta.probability.Estimate;

/** The answer to a {@link RiskQuery}. An estimate of 0 from a model that varies means only that no sample failed. */
public final class FootingRisk {
    private final RiskQuery query;
    private final List<LifetimeRisk> lifetime;
    private final List<Estimate> conditional;
    private final long samples;
    private final boolean converged;

    FootingRisk(
            RiskQuery query, List<LifetimeRisk> lifetime, List<Estimate> conditional, long samples, boolean converged) {
        this.query = query;
        this.lifetime = List.copyOf(lifetime);
        this.conditional = List.copyOf(conditional);
        this.samples = samples;
        this.converged = converged;
    }

    public RiskQuery query() {
        return query;
    }

    /** The result of one of the query's integrations. */
    public LifetimeRisk lifetime(Integration integration) {
        int index = query.integrations().indexOf(integration);
        if (index < 0) {
            throw new IllegalArgumentException("the query did not ask for the integration " + integration);
        }
        return lifetime.get(index);
    }

    /** The failure probability in each of the query's conditional earthquakes. */
    public List<Estimate> conditional() {
        return conditional;
    }

    public long samples() {
        return samples;
    }

    /** False if sampling stopped short of the precision asked for. A simulation asks for none. */
    public boolean converged() {
        return converged;
    }
}
