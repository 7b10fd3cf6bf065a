"use strict";

function enhance(data) {
  const viewer = document.getElementById("viewer");
  document.getElementById("blocked")?.remove();
  const filters = document.getElementById("filters");
  if (filters) filters.append(verdictFilter());
  (data.charts ?? []).forEach((chart) => drawChart(chart, document.getElementById("charts")));
  for (const witness of document.querySelectorAll("[data-film]")) {
    const film = data.films.find((each) => `${each.claim} ${each.reading}` === witness.dataset.film);
    const show = () => {
      showFilm(film, viewer);
      viewer.scrollIntoView();
    };
    if (film) witness.append(html("button", { click: show }, "Show on the ring"));
  }
  if (data.films.length > 0) showFilm(data.films[0], viewer);
}

enhance(JSON.parse(document.getElementById("data").textContent));
