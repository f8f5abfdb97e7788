package scr.core.compose;

/**
 * A doubt about the data or the model.
 *
 * @param problem what was found
 * @param consequence what it does to the results; may be empty if the problem says so
 * @param remedy what to do
 */
public record Warning(String problem, String consequence, String remedy) {
    @Override
    public String toString() {
        return problem + (consequence.isEmpty() ? "" : " " + consequence) + " " + remedy;
    }
}
