"use strict";

/** A multiple of 4, so that a swarm ends where a column does. */
const COLUMNS = 32;
const CELL = 11;

/** The arc of 4ρ around a point, laid out straight. Nodes that are close are stacked, so that none hides another. */
function closeUp(film, frame) {
  const heights = Array(COLUMNS).fill(0);
  const nodes = unpacked(frame.closeUp.dots).map(([node, thousandths, state]) => {
    const column = Math.max(0, Math.min(COLUMNS - 1, Math.floor(((thousandths + 2000) * COLUMNS) / 4000)));
    return nodeMarker(film, node, state, [(column + 0.5) * CELL, -(heights[column]++ + 0.8) * CELL], 3.3);
  });
  const width = COLUMNS * CELL;
  const height = (Math.max(6, ...heights) + 1) * CELL;
  const centre = frame.closeUp.at.toFixed(4);
  const ticks = ["−2ρ", "−ρ", centre, "+ρ", "+2ρ"].map((text, quarter) => svg("text", { x: (quarter * width) / 4, y: 16 }, text));
  const sample = nodes.length < frame.closeUp.listed ? ` A sample of ${count(nodes.length)} of its ${count(frame.closeUp.listed)} nodes is drawn.` : "";
  return html("figure", { class: "close-up" },
    svg("svg", { viewBox: `-14 ${-height} ${width + 28} ${height + 22}`, role: "img", "aria-label": `The arc around ${centre}, enlarged` },
      svg("rect", { class: frame.message ? "track-key" : "edges-key", x: 0, y: -height, width, height }),
      frame.message && svg("rect", { class: "swarm-key", x: width / 4, y: -height, width: width / 2, height }),
      nodes,
      ticks),
    html("figcaption", {}, html("small", {}, `The arc around ${centre}, enlarged, with close nodes stacked.${sample}`)));
}
