// Reads an option symbol with the patterns that Python uses. It mirrors generator/contracts/option_symbol.py.
// adjustbook version 2

import { Exact } from "./exact.js";
import { json } from "./search-index.js";

const EXAMPLES = "like WPC1 240119C00065000 or WPC1 Jan 19 2024 $65 Call";
const refusal = (cause) => ({ error: `${cause}. Write it ${EXAMPLES}.` });
export const NO_SYMBOL = refusal("That is not a whole option symbol: the root, and then the expiry with its year, the strike and call or put").error;

/** `{root, expiry, side, strike, marked, delivers}`; `{error}` if it was meant as a symbol; or else null. */
export async function readSymbol(typed) {
  const text = typed.toUpperCase().replace(/\p{Cf}/gu, "").replace(/[\u2010-\u2014\u2212]/g, "-").trim().replace(/\s+/g, " ");
  if (text.length > 300 || !/[0-9].*[0-9]/.test(text) || /^[0-9]+$/.test(text)) return null;
  const { descriptions, firstForms, forms, doubts, mark, filler, nearly, months } = (await json("search/names.json")).symbols;
  const unmarked = text.replace(new RegExp(mark, "g"), ""), bare = unmarked.replace(new RegExp(filler, "g"), "");
  let matches = matching(descriptions, text);
  for (const [pattern, doubt] of matches.length ? [] : doubts) {
    const found = bare.match(pattern);
    if (found) return refusal(`In that symbol, ${doubt.replace(/\{(\d)\}/g, (_, place) => found[Number(place) + 1])}`);
  }
  for (const own of [firstForms, forms]) if (!matches.length) matches = matching(own, bare);
  if (!matches.length) return new RegExp(nearly).test(text) ? { error: NO_SYMBOL } : null;
  const symbols = matches.map((part) => symbolOf(part, months, unmarked !== text)).filter(Boolean);
  if (!symbols.length) return refusal("The expiry in that symbol is not a date");
  if (new Set(symbols.map(spelled)).size > 1) return refusal("That symbol can be read in more than one way");
  return symbols[0].strike.n ? symbols[0] : refusal("The strike in that symbol is zero");
}

const matching = (forms, text) => forms.map((form) => text.match(form)?.groups).filter(Boolean);

function symbolOf(groups, months, marked) {
  const code = groups.code?.charCodeAt(0) - "A".charCodeAt(0);
  const part = groups.code ? { ...groups, month: String((code % 12) + 1), side: code < 12 ? "C" : "P" } : groups;
  const month = /^[0-9]/.test(part.month) ? part.month : String(months.indexOf(part.month) + 1);
  const expiry = `20${part.year}-${month.padStart(2, "0")}-${part.day.padStart(2, "0")}`;
  if (!isDate(expiry)) return null;
  const strike = part.digits ? new Exact(BigInt(part.digits), 10n ** BigInt(3 + "CDE".indexOf(part.scale ?? "C"))) : Exact.of(part.strike.replaceAll(",", ""));
  const side = part.side === "C" ? "call" : "put", unusual = (part.multiplier ?? "100") !== "100";
  return { root: part.root ?? "", expiry, side, strike, marked: marked || unusual, delivers: part.delivers ?? "" };
}

export const isDate = (text) => /^\d{4}-\d\d-\d\d$/.test(text) && Boolean(new Date(text).toJSON()?.startsWith(text));

/** OCC's 21 characters, or null if the root or the strike does not fit in them. */
export function osi({ root, expiry, side, strike }) {
  const { n, d } = strike.times(new Exact(1000n));
  if (!expiry || !root || root.length > 6 || d !== 1n || n >= 10n ** 8n) return null;
  return root.padEnd(6) + expiry.slice(2).replaceAll("-", "") + side[0].toUpperCase() + String(n).padStart(8, "0");
}

/** For a field or a link: text that reads back as the same symbol. */
export const spelled = (symbol) => osi(symbol)?.replace(/ +/, " ") ?? `${symbol.root} ${symbol.expiry} $${symbol.strike.text()} ${symbol.side}`;
