package twosteps.model.protocol.internal;

import java.util.List;

/** An inbox that can tell its copies apart faster than a look at each would. */
public interface Copies<M> extends List<M> {
    /** Each object once, in no particular order. */
    List<M> objects();
}
