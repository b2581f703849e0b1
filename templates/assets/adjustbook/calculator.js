// adjustbook version 2
// Puts a calculator into the page, and into each page that Material's instant navigation brings.

import { Calculator } from "./calculator-form.js";
import { contractsOf } from "./choice.js";
import { loadLines } from "./lines.js";

const started = new WeakMap();
let loading;

function load() {
  const markup = fetch(new URL("calculator.html", import.meta.url), { cache: "no-cache" }).then((response) => response.text());
  return Promise.all([markup, loadLines()]).catch((error) => {
    loading = undefined;
    throw error;
  });
}

async function start() {
  const host = document.querySelector(".ab-calculator"), { search } = location;
  if (!host || started.get(host) === search) return;
  started.set(host, search);
  const query = new URLSearchParams(search);
  const memo = host.dataset.memo ?? query.get("memo");
  const [[text, lines], contracts] = await Promise.all([
    (loading ??= load()),
    memo === null ? [] : /^\d{1,9}$/.test(memo) && contractsOf(memo).catch(() => null),
  ]);
  if (started.get(host) !== search) return;
  const markup = Object.assign(document.createElement("div"), { innerHTML: text });
  if (!contracts) {
    if (!host.dataset.memo) host.textContent = JSON.parse(markup.querySelector("script").textContent).noMemo;
    return;
  }
  const page = { ...document.getElementById("calculator")?.dataset, ...host.dataset };
  const calculator = new Calculator(markup, lines, contracts.filter((contract) => !contract.standard), page);
  await calculator.restore(query);
  if (started.get(host) !== search) return;
  // The form is taller than the example that it replaces, and would push an anchor's heading out of sight.
  const anchor = document.getElementById(location.hash.slice(1));
  const inSight = anchor && Math.abs(anchor.getBoundingClientRect().top) < innerHeight;
  host.replaceChildren(calculator.form);
  if (inSight) anchor.scrollIntoView();
  // Someone who comes with a position has come for the calculator, unless a warning heads the page.
  const withPosition = query.has("strike") || query.has("symbol");
  if (host.dataset.memo && withPosition && !location.hash && !document.querySelector(".admonition.warning")) {
    (document.getElementById("calculator") ?? host).scrollIntoView();
  }
}

start();
window.document$?.subscribe(start);
// A link to the same page with other values changes the address alone. One to another page is followed by document$.
let path = location.pathname;
window.document$?.subscribe(() => (path = location.pathname));
window.location$?.subscribe(() => setTimeout(() => location.pathname === path && start()));
