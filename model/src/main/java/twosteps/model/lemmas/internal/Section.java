package twosteps.model.lemmas.internal;

/** The parts of the paper, in its order, and what follows it. */
public enum Section {
    PRELIMINARIES("Section 1: model and preliminaries"),
    IMPOSSIBILITY("Section 2: impossibility results"),
    ROUTING("Section 3: routing and sampling"),
    MAINTENANCE("Section 4: the main theorem and the maintenance of the overlay"),
    FRESH_NODES("Sections 4.2 and 4.3: fresh nodes and congestion"),
    BEYOND("Beyond the paper"),
    OF_ANY_PROTOCOL("From the paper, for any protocol"),
    ONE_STEP("The one-step protocol, which is ours and not the paper's"),
    OWN("Your own claims");

    private final String title;

    Section(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
