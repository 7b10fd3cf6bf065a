package twosteps.model.lemmas.internal;

import twosteps.model.overlay.Lds;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.model.ring.Point;

/** An overlay, the one that follows it, a point to look at, and the rules that the nodes follow. */
public record OverlayScene(Lds overlay, Lds next, Point point, Parameters parameters, Variant variant) {}
