package twosteps.model.protocol.internal;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import twosteps.model.churn.Contents;
import twosteps.model.design.Scheme;
import twosteps.model.design.internal.Calendar;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.internal.Links;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.model.ring.Point;

/** The JOINs with which members announce where they, and the nodes that they sponsor, will be. */
public final class Announcing {
    private final Routing routing;
    private final Geometry geometry;
    private final Calendar calendar;
    private final PositionHash hash;
    private final int lead;

    public Announcing(Parameters parameters, Variant variant, PositionHash hash) {
        this.hash = hash;
        routing = new Routing(parameters, variant);
        geometry = Geometry.of(parameters);
        calendar = new Calendar(parameters.scheme(), parameters.lambda());
        lead = calendar.firstNewOverlay() - Rules.of(variant).joinDelay();
    }

    /** How many JOINs a sponsor starts for one node. */
    public static int joinsForANode(Parameters parameters) {
        return targets(parameters.scheme(), Geometry.of(parameters), Point.ZERO).size();
    }

    /** The paper's JOIN goes to the new position, whose swarm passes it on. One-step has no round for that, and goes to all who must know. */
    private static List<Point> targets(Scheme scheme, Geometry geometry, Point position) {
        return scheme == Scheme.TWO_STEP ? List.of(position) : Links.swarmsWithEdgeTo(geometry, position);
    }

    public Calendar calendar() {
        return calendar;
    }

    /** Until the first JOINs have arrived, the initial overlay stands in for the new ones. */
    public boolean isInitial(int overlay) {
        return overlay < lead;
    }

    /** The JOINs that a member starts in an overlay's first round: for itself, and for each node that it sponsors. */
    public List<Routed> announce(int member, Point position, IntList sponsored, int round) {
        List<Routed> joins = new ArrayList<>();
        if (calendar.startsOverlay(round)) {
            IntStream.concat(IntStream.of(member), sponsored.intStream())
                    .distinct()
                    .forEachOrdered(node -> joins.addAll(joins(member, position, node, round)));
        }
        return Collections.unmodifiableList(joins);
    }

    /** What the JOINs of a round say of a node. In the paper, those of round 2t are for D_{t+λ+2}. */
    public Contents.Announcement announcement(int node, int round) {
        int overlay = calendar.overlayIn(round) + lead;
        return new Contents.Announcement(node, overlay, hash.of(node, overlay));
    }

    public List<Routed> joins(int sender, Point position, int node, int round) {
        Contents.Announcement said = announcement(node, round);
        List<Point> targets = targets(calendar.scheme(), geometry, said.position());
        Routed[] joins = new Routed[targets.size()];
        Arrays.setAll(
                joins,
                part -> routing.message(
                        sender,
                        position,
                        round,
                        new Cargo.Join(node, said.overlay(), said.position(), part),
                        targets.get(part)));
        return List.of(joins);
    }
}
