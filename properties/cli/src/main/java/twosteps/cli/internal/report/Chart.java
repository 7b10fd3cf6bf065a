package twosteps.cli.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** The data of one chart in the report. */
final class Chart {
    enum Style {
        POINTS,
        LINE,
        LIMIT
    }

    private final ObjectNode json;

    /** Adds an empty chart to an outcome's page. */
    Chart(Outcome outcome, String title, String xLabel, String yLabel) {
        json = outcome.page()
                .withArrayProperty("charts")
                .addObject()
                .put("title", title)
                .put("x", xLabel)
                .put("y", yLabel);
    }

    Chart logarithmic(boolean x, boolean y) {
        json.put("logX", x).put("logY", y);
        return this;
    }

    /**
     * Adds a series.
     *
     * @param colour series with the same number belong together
     * @param points each x and y, and for a point with an interval then its two limits
     */
    Chart with(String name, Style style, int colour, List<List<Double>> points) {
        ArrayNode data = json.withArrayProperty("series")
                .addObject()
                .put("name", name)
                .put("style", style.name())
                .put("colour", colour)
                .putArray("points");
        points.forEach(point -> point.forEach(data.addArray()::add));
        return this;
    }
}
