package twosteps.model.overlay;

import java.util.List;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/** The three arcs that a node has edges into: its list edges, and its de Bruijn edges to p/2 and (p + 1)/2. */
public record Neighbourhood(Arc list, Arc lowerDeBruijn, Arc upperDeBruijn) {
    public boolean contains(Point point) {
        return list.contains(point) || lowerDeBruijn.contains(point) || upperDeBruijn.contains(point);
    }

    public List<Arc> arcs() {
        return List.of(list, lowerDeBruijn, upperDeBruijn);
    }
}
