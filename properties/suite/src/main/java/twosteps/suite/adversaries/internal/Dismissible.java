package twosteps.suite.adversaries.internal;

import twosteps.model.churn.Adversary;

/** An adversary that holds something, such as a process, until its run ends. */
public interface Dismissible extends Adversary {
    void dismiss();

    /** What it has lately written about itself, to end an error message with. */
    String lastWords();

    static void dismiss(Adversary any) {
        if (any instanceof Dismissible held) {
            held.dismiss();
        }
    }

    static String lastWords(Adversary any) {
        return any instanceof Dismissible held ? held.lastWords() : "";
    }
}
