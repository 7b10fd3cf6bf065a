"use strict";

const MARKS = { proved: "✔", supported: "◐", refuted: "✘", inconclusive: "?" };

const badge = (verdict, suffix = "") => html("span", { class: `badge ${verdict}` }, `${MARKS[verdict]} ${verdict}${suffix}`);

function readingCell(row, reading) {
  if (!row) return html("span", { class: "reading none" });
  return html("span", { class: "reading" },
    html("span", { class: "label" }, reading),
    badge(row.verdict, row.hypothesesMet ? "" : "*"),
    row.failed && html("strong", { class: "failed" }, "FAILED"),
    html("span", { class: "evidence" }, row.evidence));
}

function readingDetails(row, showFilm) {
  const item = (label, ...content) => [html("dt", {}, label), html("dd", {}, content)];
  const checks = [{ method: row.method, verdict: row.verdict, evidence: row.evidence }, ...row.furtherChecks];
  const film = showFilm(row);
  return html("section", {},
    html("h3", {}, `As ${row.reading}`),
    html("p", { class: "statement" }, row.statement),
    html("dl", {},
      row.hypotheses.length > 0 && item("Hypotheses", row.hypotheses.join(", ")),
      !row.hypothesesMet && item("Not met here", row.unmetHypotheses.join(", ")),
      row.at && item("Parameters", row.at),
      item("Checks", checks.map((check) =>
        html("p", {}, badge(check.verdict), " ", check.evidence, html("small", {}, check.method)))),
      row.bound && item("Calculated", `It ${row.bound.text}.`, row.bound.terms.map(([probability, event]) =>
        html("small", {}, `${row.bound.lower ? "unless " : ""}${event}: ${probability}`))),
      item("Repeat", command(row.repeat)),
      row.replay && item("Witness", command(row.replay), film && html("button", { click: film }, "Show on the ring"))));
}

function claimRow(readings, showFilm) {
  const first = readings[0];
  const find = (reading) => readings.find((row) => row.reading === reading);
  return html("details", { class: "claim", id: first.claim },
    html("summary", {},
      html("span", { class: "name" }, html("b", {}, first.claim), html("small", {}, `${first.paper}: ${first.title}`)),
      readingCell(find("printed"), "printed"),
      readingCell(find("repaired"), "repaired")),
    html("div", { class: "opened" },
      html("div", { class: "readings" }, readings.map((row) => readingDetails(row, showFilm))),
      html("p", {}, first.remark, html("small", {}, first.notes))));
}

/** @param showFilm gives, for a row that has a film, the function that shows it */
function verdictTable(rows, showFilm) {
  const claims = [...new Set(rows.map((row) => row.claim))].map((id) => {
    const readings = rows.filter((row) => row.claim === id);
    return { readings, element: claimRow(readings, showFilm) };
  });
  const words = html("input", { type: "search", id: "filter", placeholder: "Filter by name, lemma or evidence", "aria-label": "Filter" });
  const verdict = html("select", { id: "verdict", "aria-label": "Verdict" },
    html("option", { value: "" }, "All verdicts"),
    ["failed", ...Object.keys(MARKS)].map((name) => html("option", { value: name }, name)));
  const shown = html("span", { class: "muted", "aria-live": "polite" });
  const matches = (row) =>
    [row.claim, row.paper, row.title, row.evidence].join(" ").toLowerCase().includes(words.value.trim().toLowerCase())
    && (verdict.value === "" || verdict.value === row.verdict || (verdict.value === "failed" && row.failed));
  const filter = () => {
    claims.forEach(({ readings, element }) => (element.hidden = !readings.some(matches)));
    shown.textContent = `${claims.filter(({ element }) => !element.hidden).length} of ${claims.length} claims`;
  };
  filter();
  return html("section", {},
    html("div", { class: "controls", input: filter, change: filter }, words, verdict, shown),
    html("div", { class: "verdicts" },
      html("div", { class: "titles" }, ["Claim", "As printed", "As repaired"].map((title) => html("span", {}, title))),
      claims.map(({ element }) => element)),
    rows.some((row) => !row.hypothesesMet) && html("p", { class: "muted" },
      "* Outside the paper's hypotheses, where a failure is no counterexample to the paper."));
}
