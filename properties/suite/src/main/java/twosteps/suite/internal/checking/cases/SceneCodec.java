package twosteps.suite.internal.checking.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import twosteps.model.design.Link;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.internal.Links;
import twosteps.model.ring.Point;
import twosteps.suite.generators.Scene;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.witnesses.Witness;

/** Keeps scenes in witnesses. Lengths are strings of units, because JSON tools round large numbers. */
public final class SceneCodec implements Codec<Scene> {
    @Override
    public JsonNode write(Scene scene) {
        ObjectNode json = Json.object()
                .put("swarmRadius", Long.toString(scene.overlay().geometry().swarmRadius()))
                .put("point", Long.toString(scene.point().units()));
        write(scene.overlay(), json.putArray("overlay"));
        write(scene.next(), json.putArray("next"));
        return json;
    }

    private static void write(Lds lds, ArrayNode positions) {
        new TreeMap<>(lds.placement().toMap())
                .values()
                .forEach(position -> positions.add(Long.toString(position.units())));
    }

    @Override
    public Scene read(Field json, Witness witness) {
        Geometry geometry = geometry(json, witness);
        return new Scene(
                read(geometry, json.get("overlay")), read(geometry, json.get("next")), point(json.get("point")));
    }

    private static Lds read(Geometry geometry, Field json) {
        List<Field> positions = json.items();
        return new Lds(
                geometry,
                Placement.of(IntStream.range(0, positions.size()).toArray(), node -> point(positions.get(node))));
    }

    public static Geometry geometry(Field json, Witness witness) {
        List<Link> links = Links.of(witness.parameters());

        long radius = point(json.get("swarmRadius")).units();
        if (radius % Links.grain(links) != 0 || radius > Point.RING / 2) {
            throw json.get("swarmRadius").damaged(Links.grainInWords(links) + " and at most half the ring");
        }
        return new Geometry(radius, links);
    }

    public static Point point(Field json) {
        if (json.asLong() < 0 || json.asLong() >= Point.RING) {
            throw json.damaged("from 0 to 2^62 - 1");
        }
        return new Point(json.asLong());
    }

    @Override
    public List<String> tell(Scene scene) {
        return List.of(
                "point " + scene.point() + ", swarm radius "
                        + new Point(scene.overlay().geometry().swarmRadius()),
                "overlay " + scene.overlay().placement(),
                "next overlay " + scene.next().placement());
    }
}
