package twosteps.model.protocol;

/** What a node's round ends with. */
public record Step<S, M>(S state, Outbox<M> outbox) {}
