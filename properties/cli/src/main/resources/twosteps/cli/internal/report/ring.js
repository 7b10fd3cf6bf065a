"use strict";

const RING = 200;
const STATES = ["live", "departed", "removed"];

/** 0 is at the top, and the ring runs clockwise. */
function at(fraction, radius) {
  const angle = 2 * Math.PI * fraction;
  return [radius * Math.sin(angle), -radius * Math.cos(angle)].map((value) => Number(value.toFixed(1)));
}

/** Each state has its own shape: a dot, a hollow circle, a cross or a square. */
function marker(state, [x, y], size = 2.2) {
  if (state === "removed") {
    const arm = 1.3 * size;
    return svg("path", { class: state, d: `M${x - arm} ${y - arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}` });
  }
  if (state === "fresh") return svg("rect", { class: state, x: x - size, y: y - size, width: 2 * size, height: 2 * size });
  return svg("circle", { class: state, cx: x, cy: y, r: size });
}

function band(centre, radius, look) {
  const reach = Math.min(0.499, Math.max(radius, 0.004));
  const d = `M${at(centre - reach, RING)}A${RING} ${RING} 0 ${reach > 0.25 ? 1 : 0} 1 ${at(centre + reach, RING)}`;
  return svg("path", { class: look, d });
}

/** Dots come as a flat list of a node, a place and a state each. */
function unpacked(dots) {
  return Array.from({ length: dots.length / 3 }, (_, dot) => [dots[3 * dot], dots[3 * dot + 1], STATES[dots[3 * dot + 2]]]);
}

function nodeMarker(film, node, state, point, size) {
  const shape = marker(state, point, size);
  shape.append(svg("title", {}, `${nameIn(film, node)}: ${state}`));
  return [shape, film.protagonists.includes(node) && marker("protagonist", point, size + 4)];
}

const nameIn = (film, node) => film.names[node] ?? String(node);

function trajectory(frames) {
  const stops = frames.filter((frame) => frame.message).map((frame) => frame.message.at)
    .filter((point, index, all) => index === 0 || point !== all[index - 1]);
  const inner = RING - 24;
  return stops.map((point, index) => [
    index > 0 && svg("path", {
      class: index === stops.length - 1 ? "hop newest" : "hop",
      d: `M${at(stops[index - 1], inner)}Q${at((stops[index - 1] + point) / 2, 20)} ${at(point, inner)}`,
    }),
    marker("stop", at(point, inner), index === stops.length - 1 ? 5 : 2.5),
  ]);
}

function ring(film, index) {
  const frame = film.frames[index];
  const isLast = index === film.frames.length - 1;
  const size = frame.listed > 300 ? 2.2 : 3.5;
  const drawn = (node, state, point) => nodeMarker(film, node, state, point, size);
  // A fixed scatter across the ring keeps close nodes apart.
  const members = unpacked(frame.dots).map(([node, position, state]) =>
    drawn(node, state, at(position / 10000, RING - 14 + ((node * 0.618034) % 1) * 28)));
  const label = (fraction, text) => {
    const [x, y] = at(fraction, RING + 34);
    return svg("text", { x, y }, text);
  };
  return svg("svg", { viewBox: "-250 -250 500 540", role: "img", "aria-label": `The ring in round ${frame.round}` },
    svg("circle", { class: "track", r: RING }),
    (frame.arcs ?? []).map(([centre, radius]) => band(centre, radius, "edges")),
    frame.message && band(frame.message.at, film.swarmRadius, isLast && film.failure ? "swarm died" : "swarm"),
    [label(0, "0"), label(0.25, "¼"), label(0.5, "½"), label(0.75, "¾")],
    trajectory(film.frames.slice(0, index + 1)),
    members,
    frame.fresh.map((node, rank) => drawn(node, "fresh", [
      (rank % 50) * 9.6 - 4.8 * (Math.min(50, frame.fresh.length) - 1), 256 + Math.floor(rank / 50) * 9.6])));
}

function legend(film) {
  const hasMessage = film.frames.some((frame) => frame.message);
  const area = (look) => svg("rect", { class: look, x: -7, y: -7, width: 14, height: 14 });
  const key = (shape, text) => html("li", {}, svg("svg", { viewBox: "-8 -8 16 16" }, shape), text);
  return html("ul", { class: "legend" },
    key(marker("live", [0, 0], 4), "live member"),
    key(marker("departed", [0, 0], 4), "left earlier, still listed"),
    key(marker("removed", [0, 0], 4), "removed in this round"),
    key(marker("fresh", [0, 0], 4), "fresh, not on the ring yet"),
    key(marker("protagonist", [0, 0], 6), film.failure ? "named in the failure" : "the JOIN's sender"),
    film.frames.some((frame) => frame.arcs) && key(area("edges-key"), "where it has edges"),
    hasMessage && key(svg("path", { class: "hop newest", d: "M-8 4Q0 -8 8 4" }), film.failure ? "the lost message's route" : "the JOIN's route"),
    hasMessage && key(area("swarm-key"), "the swarm that it is due at"));
}
