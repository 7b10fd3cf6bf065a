package twosteps.suite.generators;

import twosteps.model.overlay.Lds;
import twosteps.model.ring.Point;

/** An overlay, the one that follows it, and a point to look at. Equal ids are the same node. */
public record Scene(Lds overlay, Lds next, Point point) {}
