"use strict";

const ENDINGS = { 0: ["proved", "✔ Nothing failed"], 1: ["refuted", "✘ Failed"], 3: ["inconclusive", "? Inconclusive"] };

function block({ kind, rows }) {
  if (kind === "COMMAND") return command(rows[0][0]);
  if (kind === "LINE") return html("p", { class: rows[0][0].startsWith("  ") ? "story" : "" }, rows.map(([line]) => line).join(" "));
  const isTitle = (row, column) => (kind === "TABLE" ? column === 0 : row === 0);
  return html("div", { class: "scroll" }, html("table", { class: kind === "TABLE" ? "labelled" : "headed" },
    rows.map((cells, row) => html("tr", {}, cells.map((cell, column) => html(isTitle(row, column) ? "th" : "td", {}, cell))))));
}

function build(data) {
  const main = html("main");
  const viewer = html("section", { id: "viewer" });
  const [look, ending] = ENDINGS[data.exitCode];
  const filmOf = (row) => {
    const film = data.films.find((each) => each.claim === row.claim && each.reading === row.reading);
    return film && (() => {
      showFilm(film, viewer);
      viewer.scrollIntoView();
    });
  };
  document.title = `Twosteps ${data.command}`;
  document.body.append(main);
  main.append(html("header", {}, html("h1", {}, document.title), data.judges && html("span", { class: `badge ${look}` }, ending)));
  if (data.warning) main.append(html("p", { class: "sentence" }, data.warning));
  if (data.rows) {
    main.append(html("p", {}, data.summary), verdictTable(data.rows, filmOf), viewer);
  } else {
    const blocks = data.blocks.filter(({ rows }) => rows.length > 0 && rows[0].some((cell) => cell !== "")).map(block);
    main.append(...(data.command === "sweep" ? [html("section", {}, blocks)] : [viewer, html("section", {}, blocks)]));
  }
  (data.charts ?? []).forEach((chart) => drawChart(chart, main));
  if (data.films.length > 0) {
    if (!viewer.isConnected) main.append(viewer);
    showFilm(data.films[0], viewer);
  }
}

build(JSON.parse(document.getElementById("data").textContent));
