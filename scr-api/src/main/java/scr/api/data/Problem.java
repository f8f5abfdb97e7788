package scr.api.data;

/**
 * One fault or doubt in a user's input.
 *
 * @param location where it is
 * @param message a sentence that says what is wrong and names the value
 * @param remedy a sentence that says what to do
 * @since 0.1.0
 */
public record Problem(Location location, String message, String remedy) {
    /** Returns {@code file:line: message remedy}. */
    @Override
    public String toString() {
        return (location + ": " + message + " " + remedy).strip();
    }
}
