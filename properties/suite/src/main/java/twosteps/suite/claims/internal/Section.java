package twosteps.suite.claims.internal;

/** The parts of the paper, in its order. */
public enum Section {
    PRELIMINARIES("Section 1: model and preliminaries"),
    IMPOSSIBILITY("Section 2: impossibility results"),
    ROUTING("Section 3: routing and sampling"),
    MAINTENANCE("Section 4: the main theorem and the maintenance of the overlay"),
    FRESH_NODES("Sections 4.2 and 4.3: fresh nodes and congestion"),
    BEYOND("Beyond the paper");

    private final String title;

    Section(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public static Section of(Definition claim) {
        int number = number(claim);
        if (number == 0) {
            return claim.paper().equals("Section 1")
                    ? PRELIMINARIES
                    : claim.paper().equals("Section 4") ? MAINTENANCE : BEYOND;
        }
        return number < 7
                ? PRELIMINARIES
                : number < 10 ? IMPOSSIBILITY : number < 19 ? ROUTING : number < 24 ? MAINTENANCE : FRESH_NODES;
    }

    /** Theorems, lemmas, propositions and the corollary share one counter. The rest has 0. */
    static int number(Definition claim) {
        String[] words = claim.paper().split(" ", -1);
        return words.length == 2 && !words[0].equals("Section") ? Integer.parseInt(words[1]) : 0;
    }
}
