"use strict";

const PALETTE = ["#1f5fa8", "#b3261e", "#1b7a45", "#8a5a00", "#7a3fa0", "#00727d"];
const SYMBOLS = ["circle", "rect", "triangle", "diamond"];

const short = (value) =>
  value !== 0 && (Math.abs(value) >= 1e6 || Math.abs(value) < 1e-3)
    ? value.toExponential(1).replace(".0e", "e").replace("+", "")
    : count(Number(value.toPrecision(5)));

function chartSeries({ name, style, colour, points }) {
  const color = PALETTE[colour % PALETTE.length];
  const intervals = points.filter((point) => point.length === 4)
    .map(([x, , lower, upper]) => [{ coord: [x, lower] }, { coord: [x, upper] }]);
  return {
    name, color,
    type: "line",
    data: points.map((point) => point.slice(0, 2)),
    symbol: style === "POINTS" ? SYMBOLS[colour % SYMBOLS.length] : "none",
    symbolSize: 9,
    lineStyle: { type: style === "LIMIT" ? "dashed" : "solid", width: style === "LINE" ? 1.5 : 2 },
    markLine: { data: intervals, symbol: "none", silent: true, lineStyle: { type: "solid", width: 7, opacity: 0.3 } },
  };
}

function drawChart(chart, parent) {
  const element = html("div", { class: "chart", role: "img", "aria-label": chart.title });
  parent.append(html("section", {}, html("h2", {}, chart.title), element));
  const series = chart.series.filter(({ points }) => points.length > 0);
  const highest = Math.max(0, ...series.flatMap(({ points }) => points.map((point) => point[3] ?? 0)));
  const axis = (name, logarithmic, nameGap) =>
    ({ name, nameGap, nameLocation: "middle", type: logarithmic ? "log" : "value", scale: true, axisLabel: { formatter: short, hideOverlap: true } });
  const drawn = echarts.init(element, null, { renderer: "svg" });
  drawn.setOption({
    animation: false,
    grid: { left: 70, right: 24, top: 60, bottom: 48 },
    legend: { data: series.map(({ name, style }) => ({ name, itemStyle: { opacity: style === "POINTS" ? 1 : 0 } })) },
    tooltip: { trigger: "axis", valueFormatter: (value) => short(Number(value)), confine: true },
    xAxis: { ...axis(chart.x, chart.logX, 28), min: "dataMin", max: "dataMax" },
    // Rates run from 0 to 1, which also keeps their intervals inside the chart.
    yAxis: { ...axis(chart.y, chart.logY, 54), ...(highest > 0 ? { min: 0, max: 1 } : {}) },
    series: series.map(chartSeries),
  });
  window.addEventListener("resize", () => drawn.resize());
}
