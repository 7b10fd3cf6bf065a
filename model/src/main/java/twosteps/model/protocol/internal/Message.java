package twosteps.model.protocol.internal;

import twosteps.model.ring.Point;

/** What nodes send to each other. */
public sealed interface Message permits Routed, Message.Heard, Message.Create, Message.Connect, Message.Token {
    /** A delivered JOIN, passed on directly: this node will be there in the next overlay. */
    record Heard(int node, Point position) implements Message {}

    /** CREATE: the recipient has an edge to this node in the overlay that starts now. */
    record Create(int node, Point position) implements Message {}

    /** CONNECT: this fresh node asks for a slot. */
    record Connect(int node) implements Message {}

    /** TOKEN, sent directly: this node is a member. */
    record Token(int member) implements Message {}
}
