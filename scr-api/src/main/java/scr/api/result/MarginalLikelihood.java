package scr.api.result;

/**
 * A fitted model's likelihood with every animal's life integrated out, as a function of its parameters. A
 * {@link Summary} yields it where it can be had. One thread at a time may use it.
 *
 * @since 0.2.0
 */
public interface MarginalLikelihood {
    /**
     * Returns each seen animal's log P(records | it was seen, its known traits), by slot, at the current parameters.
     */
    double[] logByAnimal();

    /** Returns the log probability of all records and of the number of animals seen, at the current parameters. */
    double log();

    /** Returns how far {@link #log} was found to differ from that of a finer quadrature. */
    double error();
}
