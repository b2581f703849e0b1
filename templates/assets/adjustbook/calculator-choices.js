// The question that the calculator asks where a symbol can mean several things, with a button for each.

import { longDate, question } from "./choice.js";
import { fillBlanks } from "./lines.js";

/** `found` comes from calculator-lookup.js. A button calls `pickDay` with a day seen, or `pickRoot` with a root. */
export function showChoices(box, messages, { readings = [], offers = [], lacking }, { seen, pickDay, pickRoot }) {
  const focused = [...box.children].indexOf(document.activeElement);
  const periods = readings.length < 2 ? [] : [...readings].reverse().map(({ since, until, seen: day }) => button(
    fillBlanks(messages[since && until ? "between" : since ? "now" : "before"], { since: since && longDate(since), until: until && longDate(until) }),
    Boolean(seen) && (!since || since <= seen) && (!until || seen < until),
    () => pickDay(day),
  ));
  const roots = offers.map((contract) => button(fillBlanks(messages.offer, contract), false, () => pickRoot(contract.root)));
  box.hidden = !periods.length && !roots.length;
  box.firstElementChild.textContent = periods.length ? question(readings) : lacking ? messages.similar : messages.marked;
  box.replaceChildren(box.firstElementChild, ...periods, ...roots);
  box.children[focused]?.focus();
}

function button(text, pressed, choose) {
  const element = Object.assign(document.createElement("button"), { type: "button", textContent: text });
  element.setAttribute("aria-pressed", pressed);
  element.addEventListener("click", choose);
  return element;
}
