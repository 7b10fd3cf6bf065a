package twosteps.model.overlay;

import java.util.List;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/** The arcs that a node has edges into. In the paper they are three: those of its list edges, and of its de Bruijn edges to p/2 and (p + 1)/2. */
public record Neighbourhood(List<Arc> arcs) {
    public Neighbourhood {
        arcs = List.copyOf(arcs);
    }

    public Neighbourhood(Arc list, Arc lowerDeBruijn, Arc upperDeBruijn) {
        this(List.of(list, lowerDeBruijn, upperDeBruijn));
    }

    /** This and the next two name the arcs of the paper's overlay. */
    public Arc list() {
        return arcs.get(0);
    }

    public Arc lowerDeBruijn() {
        return arcs.get(1);
    }

    public Arc upperDeBruijn() {
        return arcs.get(2);
    }

    public boolean contains(Point point) {
        for (Arc arc : arcs) {
            if (arc.contains(point)) {
                return true;
            }
        }
        return false;
    }
}
