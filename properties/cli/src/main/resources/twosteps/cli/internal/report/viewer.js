"use strict";

const MOST_NAMED = 12;

/** The initial overlay stands in for the first new ones. */
function overlayOf(film, round) {
  const overlay = Math.floor(round / film.roundsPerOverlay);
  return film.moves && overlay >= film.firstNewOverlay ? overlay : 0;
}

function sight(film, round) {
  const visible = round - film.late - 1;
  if (visible < 0) return "No edges yet.";
  const shown = overlayOf(film, visible + 1);
  const age = shown === overlayOf(film, round) ? "which is still in use" : "which is no longer in use";
  return `The edges of round ${visible}. They lead into overlay ${shown}, ${age}.`;
}

function facts(film, frame) {
  const fact = (label, text) => [html("dt", {}, label), html("dd", {}, text)];
  const named = frame.removed.slice(0, MOST_NAMED).map((node) => nameIn(film, node)).join(", ");
  const removed = frame.removedCount === 0 ? "Nobody." : `${count(frame.removedCount)} in all, namely ${named}${frame.removedCount > MOST_NAMED ? ", …" : "."}`;
  const drawn = frame.dots.length / 3;
  return html("dl", {},
    fact("Overlay", `Number ${overlayOf(film, frame.round)} lists ${count(frame.listed)} nodes, ${count(frame.live)} of them live.`
      + (drawn < frame.listed ? ` A sample of ${count(drawn)} is drawn.` : "")),
    fact("Adversary sees", sight(film, frame.round)),
    fact("It removes", removed),
    fact("Fresh nodes", `${count(frame.freshCount)}, with ${count(frame.joinedCount)} new in this round.`),
    frame.message && fact(film.failure ? "Lost message" : "The JOIN",
      `Due at the swarm of ${frame.message.at.toFixed(4)}, where ${count(frame.message.live)} of ${count(frame.message.listed)} nodes are live.`));
}

/** Shows a film in an element. It opens on the last round, in which the claim fails or the JOIN arrives. */
function showFilm(film, element) {
  const last = film.frames.length - 1;
  const picture = html("div", { class: "ring" });
  const enlarged = html("div", {});
  const about = html("div", {});
  const round = html("output", { id: "round" });
  const slider = html("input", { type: "range", id: "slider", min: 0, max: last, value: last, "aria-label": "Round" });
  const go = (index) => {
    slider.value = Math.max(0, Math.min(last, index));
    const frame = film.frames[slider.valueAsNumber];
    round.textContent = `Round ${frame.round}`;
    picture.replaceChildren(ring(film, slider.valueAsNumber));
    enlarged.replaceChildren(...(frame.closeUp ? [closeUp(film, frame)] : []));
    about.replaceChildren(facts(film, frame));
  };
  const step = (by) => go(slider.valueAsNumber + by);
  slider.addEventListener("input", () => step(0));
  document.onkeydown = (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (by && !event.altKey && !event.metaKey && !event.target.matches("input, select")) step(by);
  };
  const aliases = film.protagonists.filter((node) => film.names[node]).map((node) => ` Node ${node} is ${film.names[node]}.`);
  element.replaceChildren(
    html("h2", {}, film.failure ? `A run that breaks ${film.claim}${film.hasRepair ? ` as ${film.reading}` : ""}` : "A JOIN on its way"),
    film.failure
      ? html("p", { class: "sentence" }, `In ${film.failure.replace(":", ",")}. ${film.explanation}`, aliases)
      : html("p", {}, film.explanation, aliases),
    html("div", { class: "film" },
      picture,
      html("div", {},
        html("div", { class: "controls" },
          html("button", { click: () => step(-1), "aria-label": "Previous round" }, "←"),
          slider,
          html("button", { click: () => step(1), "aria-label": "Next round" }, "→"),
          round),
        enlarged,
        about,
        legend(film),
        html("small", {}, `Adversary: ${film.adversary}. The arrow keys step through the rounds.`))));
  go(last);
}
