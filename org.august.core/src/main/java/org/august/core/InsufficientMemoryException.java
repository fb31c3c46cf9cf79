package org.august.core;

/**
 * The work does not fit in the memory that Java may use. How to give Java more depends on how it was started, so a
 * front end can word that part of the advice with {@link #messageWith}.
 *
 * @since 1.1
 */
public final class InsufficientMemoryException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String alternative;

    /**
     * Describes what did not fit.
     *
     * @param problem a whole sentence that says what does not fit
     * @param alternative how to need less, in lower case and without a full stop, such as "test fewer columns"
     */
    public InsufficientMemoryException(String problem, String alternative) {
        super(message(problem, "-Xmx", alternative));
        this.problem = problem;
        this.alternative = alternative;
    }

    /** Returns the message with the given way to raise the memory limit, such as "raise -Xmx in knime.ini". */
    public String messageWith(String howToRaiseLimit) {
        return message(problem, howToRaiseLimit, alternative);
    }

    private static String message(String problem, String howToRaiseLimit, String alternative) {
        return problem + " Give Java more memory (" + howToRaiseLimit + "), or " + alternative + ".";
    }
}
