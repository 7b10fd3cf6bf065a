"use strict";

/** The controls that hide rows of the table of verdicts. */
function verdictFilter() {
  const claims = [...document.querySelectorAll(".claim")];
  const words = html("input", { type: "search", id: "filter", placeholder: "Filter by name, lemma or evidence", "aria-label": "Filter" });
  const verdict = html("select", { id: "verdict", "aria-label": "Verdict" },
    html("option", { value: "" }, "All verdicts"),
    ["failed", "proved", "supported", "refuted", "inconclusive"].map((name) => html("option", { value: name }, name)));
  const shown = html("span", { class: "muted", "aria-live": "polite" });
  const matches = (claim) =>
    claim.querySelector("summary").textContent.toLowerCase().includes(words.value.trim().toLowerCase())
    && (verdict.value === "" || claim.querySelector(verdict.value === "failed" ? ".failed" : `[data-verdict=${verdict.value}]`));
  const filter = () => {
    claims.forEach((claim) => (claim.hidden = !matches(claim)));
    document.querySelectorAll(".verdicts").forEach((part) => (part.hidden = !part.querySelector(".claim:not([hidden])")));
    shown.textContent = `${claims.filter((claim) => !claim.hidden).length} of ${claims.length} claims`;
  };
  filter();
  return html("div", { class: "controls", input: filter, change: filter }, words, verdict, shown);
}
