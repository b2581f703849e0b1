// adjustbook version 2
// The payoff at expiration against one security's price. The answer holds the exact figures; a drawing needs only floats.

const TEXT = {
  price: "{ticker} price at expiration",
  threshold: "At the money",
  breakEven: "Break-even",
  now: "Price",
  about: "about",
  holder: "What the option alone is worth at expiration, before the premium. Where it is flat, no one would exercise.",
  writer: "What assignment costs you on the option alone, before the premium. Where it is flat, no one would exercise.",
  holderNet: "Profit or loss at expiration on the option alone, after the premium paid.",
  writerNet: "Profit or loss at expiration on the option alone, after the premium received.",
  whole: "Profit or loss of the whole position at expiration, after the premiums and the cost of any shares.",
};
const ROW = 17, PLOT = 170, LETTER = 6.7; // pixels: a label's line, the plot's height, and a letter's width

function draw(parent, name, attributes, text = "") {
  const element = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", name));
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.textContent = text;
  return element;
}

const dollars = (value, digits) => (value + 0).toLocaleString("en-US", { style: "currency", currency: "USD", ...digits });

/** About `count` steps of a round size that cover a range, with their labels. */
function axis(low, high, count) {
  const rough = Math.max((high - low) / count, 0.01), power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.999);
  const first = Math.floor(low / step + 1e-9), last = Math.max(Math.ceil(high / step - 1e-9), first + 1);
  const values = Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
  const digits = step >= 1e5
    ? { notation: "compact", maximumSignificantDigits: 4 }
    : { minimumFractionDigits: step < 1 ? 2 : 0, maximumFractionDigits: 2 };
  return { low: values[0], high: values.at(-1), ticks: values.map((value) => [value, dollars(value, digits)]) };
}

// Text keeps its size only if the chart is drawn to the figure's width, which is unknown until it is in the page.
const shown = new WeakMap();
const resizes = new ResizeObserver((entries) => requestAnimationFrame(() => {
  for (const { target } of entries) {
    if (target.clientWidth !== shown.get(target).width) drawChart(target, shown.get(target).chart);
  }
}));

/** The entered price as it was typed, and a computed one to the cent. */
function markLabel(name, price) {
  if (name === "now") return `${TEXT.now} ${dollars(price, { maximumFractionDigits: 8 })}`;
  const rounded = Math.abs(price * 100 - Math.round(price * 100)) > 1e-6;
  return `${TEXT[name]} ${rounded ? `${TEXT.about} ` : ""}${dollars(price + 1e-9)}`;
}

/** `chart` is null, or `{ticker, caption, marks, bends, payoffAt}` from chart-data.js. `marks` lists prices by their kind. */
export function drawChart(figure, chart) {
  if (!shown.has(figure)) resizes.observe(figure);
  shown.set(figure, { chart, width: figure.clientWidth });
  figure.replaceChildren();
  const marks = Object.entries(chart?.marks ?? {}).flatMap(([name, prices]) => prices.map((price) => [name, price])).sort((a, b) => a[1] - b[1]);
  const shownPrices = [...marks.map(([, price]) => price), ...(chart?.bends ?? [])];
  if (!shownPrices.length) return;

  const width = Math.min(Math.max(figure.clientWidth, 300), 620);
  const least = Math.min(...shownPrices), most = Math.max(...shownPrices), margin = Math.max((most - least) / 3, most / 5) || 1;
  const across = axis(Math.max(least - margin, 0), most + margin, width < 420 ? 4 : 6);
  // The payoff is straight between the prices at which an option is at the money.
  const corners = [across.low, ...chart.bends, across.high].map((at) => [at, chart.payoffAt(at)]);
  const payoffs = [0, ...corners.map(([, payoff]) => payoff)];
  const spread = Math.max(...payoffs) - Math.min(...payoffs);
  const up = axis(Math.min(...payoffs), spread ? Math.max(...payoffs) : 100, 4);

  const left = 14 + LETTER * Math.max(...up.ticks.map(([, label]) => label.length));
  const right = width - 4 - LETTER * across.ticks.at(-1)[1].length / 2;
  const top = marks.length * ROW + 12, bottom = top + PLOT;
  const x = (price) => left + (right - left) * (price - across.low) / (across.high - across.low);
  const y = (payoff) => bottom - PLOT * (payoff - up.low) / (up.high - up.low);

  const caption = TEXT[chart.caption];
  const labels = marks.map(([name, price]) => markLabel(name, price));
  const svg = draw(figure, "svg", {
    viewBox: `0 0 ${width} ${bottom + 40}`, width, role: "img", "aria-label": `${caption} ${chart.ticker}: ${labels.join(", ")}.`,
  });
  for (const [payoff, label] of up.ticks) {
    draw(svg, "line", { class: payoff ? "ab-grid" : "ab-axis ab-zero", x1: left, x2: right, y1: y(payoff), y2: y(payoff) });
    draw(svg, "text", { class: "ab-tick", x: left - 6, y: y(payoff) + 4, "text-anchor": "end" }, label);
  }
  for (const [price, label] of across.ticks) {
    draw(svg, "line", { class: "ab-axis", x1: x(price), x2: x(price), y1: bottom, y2: bottom + 4 });
    draw(svg, "text", { class: "ab-tick", x: x(price), y: bottom + 18, "text-anchor": "middle" }, label);
  }
  draw(svg, "path", { class: "ab-axis", d: `M${left},${top}V${bottom}H${right}` });
  draw(svg, "text", { x: (left + right) / 2, y: bottom + 36, "text-anchor": "middle" }, TEXT.price.replace("{ticker}", chart.ticker));

  const points = (list) => list.map(([price, payoff]) => `${x(price)},${y(payoff)}`).join(" ");
  const crossing = chart.marks.breakEven.map((price) => [price, 0]);
  const outline = [[across.low, 0], ...[...corners, ...crossing].sort((a, b) => a[0] - b[0]), [across.high, 0]];
  for (const [name, clamp] of [["ab-gain", Math.max], ["ab-loss", Math.min]]) {
    draw(svg, "polygon", { class: name, points: points(outline.map(([price, payoff]) => [price, clamp(payoff, 0)])) });
  }
  draw(svg, "polyline", { class: "ab-payoff", points: points(corners) });

  // Each label has a row of its own, the leftmost on top, so that no line runs through another's label.
  marks.forEach(([name, price], row) => {
    const mark = draw(svg, "g", { class: `ab-${name.toLowerCase()}` }), at = x(price), line = (row + 1) * ROW;
    const start = Math.min(at + 5, width - LETTER * labels[row].length - 4), shifted = start < at;
    draw(mark, "line", { x1: at, x2: at, y1: shifted ? line : line - 14, y2: bottom });
    draw(mark, "circle", { cx: at, cy: y(chart.payoffAt(price)), r: 4 });
    draw(mark, "text", { x: start, y: line - 4 }, labels[row]);
  });
  figure.appendChild(document.createElement("figcaption")).textContent = caption;
}
