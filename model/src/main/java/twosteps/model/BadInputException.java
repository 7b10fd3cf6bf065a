package twosteps.model;

/** The caller's input is wrong, as opposed to a fault in Twosteps. The message is written for the user. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
