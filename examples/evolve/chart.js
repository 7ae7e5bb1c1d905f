// Best fitness against evaluations, on a logarithmic scale, as SVG.
const [WIDTH, HEIGHT] = [660, 380];
const PLOT = { left: 70, right: 560, top: 44, bottom: 324 };
const COLOURS = {
  none: "#6b7280",
  local: "#0072b2",
  global: "#d55e00",
  "local-wide": "#009e73",
  "global-wide": "#cc79a7",
};
const LINE_HEIGHT = 15;
// A perfect fit has no logarithm.
const LEAST_SHOWN = 1e-6;

const text = (x, y, content, attributes = "") => `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
const scale = (from, to, start, end) => (value) =>
  +(start + ((value - from) / (to - from)) * (end - start)).toFixed(1);

/** Round values that span all of `values`: 1, 2 and 5 in each decade, or 1 alone if there are many decades. */
function ticksFor(values) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const steps = most / least > 1000 ? [1] : [1, 2, 5];
  const ticks = [];
  for (let power = Math.floor(Math.log10(least)); ticks.length < 2 || ticks.at(-1) <= most; power++) {
    ticks.push(...steps.map((step) => Number(`${step}e${power}`)));
  }
  return ticks.slice(
    Math.max(
      0,
      ticks.findLastIndex((tick) => tick <= least),
    ),
    ticks.findIndex((tick) => tick > most) + 1,
  );
}

/** `results` is a list of `{ name, curve }`, and a curve a list of `[evaluations, fitness]`. */
function drawChart(title, results) {
  const lines = results.map(({ name, curve }) => ({
    name,
    points: curve.map(([count, fitness]) => [count, Math.min(Math.max(fitness, LEAST_SHOWN), 1e100)]),
  }));
  const ticks = ticksFor(lines.flatMap(({ points }) => points.map(([, fitness]) => fitness)));
  const [total] = lines[0].points.at(-1);
  const xOf = scale(0, total, PLOT.left, PLOT.right);
  const yOfLog = scale(Math.log(ticks[0]), Math.log(ticks.at(-1)), PLOT.bottom, PLOT.top);
  const yOf = (fitness) => yOfLog(Math.log(fitness));

  const grid = ticks.flatMap((tick) => [
    `<path d="M${PLOT.left} ${yOf(tick)}H${PLOT.right}" stroke="#e5e7eb"/>`,
    text(PLOT.left - 8, yOf(tick) + 4, tick, 'text-anchor="end"'),
  ]);
  const counts = [0, 1, 2, 3, 4, 5].map((fifths) => (total * fifths) / 5);
  let labelY = -Infinity;
  const curves = lines
    .sort((a, b) => b.points.at(-1)[1] - a.points.at(-1)[1])
    .flatMap(({ name, points }) => {
      labelY = Math.max(yOf(points.at(-1)[1]) + 4, labelY + LINE_HEIGHT);
      const path = points.map(([count, fitness]) => `${xOf(count)},${yOf(fitness)}`).join(" ");
      const dashes = name.startsWith("global") ? ' stroke-dasharray="6 3"' : "";
      return [
        `<polyline points="${path}" fill="none" stroke="${COLOURS[name]}" stroke-width="2"${dashes}/>`,
        text(PLOT.right + 8, labelY, name, `fill="${COLOURS[name]}"`),
      ];
    });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" font-family="sans-serif" font-size="13">`,
    `<title>${title}</title>`,
    `<rect width="100%" height="100%" fill="white"/>`,
    text(PLOT.left, 24, title, 'font-size="15"'),
    ...grid,
    ...counts.map((count) =>
      text(xOf(count), PLOT.bottom + 20, count.toLocaleString("en"), 'text-anchor="middle"'),
    ),
    text(xOf(total / 2), HEIGHT - 14, "Evaluations", 'text-anchor="middle"'),
    text(
      -(PLOT.top + PLOT.bottom) / 2,
      20,
      "Sum of squared errors",
      'text-anchor="middle" transform="rotate(-90)"',
    ),
    ...curves,
    "</svg>\n",
  ].join("\n");
}

module.exports = { drawChart };
