package scr.api.model;

/** How animals enter after the first session. Its term in the life's opening session is 0. */
public interface Recruitment extends LifeFactor {
    /** Returns P(enters in {@code t} | has not before), with covariates from {@code t - 1}. */
    double probability(Life life, int t);

    /** Returns whether that depends on the centre, so that those who never enter need centres too. */
    boolean dependsOnPlace();

    @Override
    default Role role() {
        return Role.ENTRY;
    }

    /** An extension for {@code [recruitment]}. */
    interface Type extends DemographicTransition {
        /** Creates the recruitment of one chain. */
        Recruitment create(Context context);
    }
}
