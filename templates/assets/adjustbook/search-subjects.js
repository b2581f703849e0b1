// Picks out what a query of several words is about: a root or ticker, part of an option symbol, or a company.
// adjustbook version 2

import { nameEntry, valueIn } from "./search-index.js";
import { TICKER, memosWith, wordsOf } from "./search-words.js";

const set = (words) => new Set(words.split(/\s+/));
/** People add these to a company's name, or get them wrong. */
export const ASIDES = set(`the and inc incorporated corp corporation co company ltd limited plc llc lp
  option options contract contracts call calls put puts stock stocks share shares adjusted adjustment memo memos occ`);
/** One of these makes a query a sentence, whose small words then need not be found. */
export const ASKING = set("why what whats how when where which who i im ive my me cant cannot unable wont dont doesnt didnt isnt do does did is are should will went");
export const SMALL = set(`${[...ASKING].join(" ")} a an to of in on at for from with by as about after it its they their this that these there be been was were am
  has have had can could would not no or but if so now still just only any all get gets got let say says show shows showing mean means meaning you your
  go goes going gone anyone anything really suddenly please help`);
export const JARGON = set("adj ns cil itm otm atm dte etf adr ads ira cusip flex");
export const ROOT = /^\d?[A-Z]{1,6}(?:\d{1,2}[A-Z]?)?$/;
export const MOST_WORDS = 24;

const MONTH = "jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?";
/** A part of an option symbol other than its root: a strike, a date, a side or a broker's mark. */
const SERIES = new RegExp(`^(?:[cp]?\\$?\\d[\\d.,/-]*(?:[cp][\\d.]*|st|nd|rd|th)?|\\d*(?:${MONTH})\\d*|[cp]|calls?|puts?|exp|adj|ns)$`, "i");
/** A holder's "shows 0" is about the quote: no strike is so low. */
const NO_PRICE = /^\$?0(?:\.0[01]?)?$/;
/** A word before one of these stands where a ticker would. */
const AFTER_TICKER = /^(?:calls?|puts?|options?|contracts?|leaps?|stock|shares|strike|covered|reverse|split|merger|spinoff|special|dividend|\d+[cp]?)$/;
const MOST_ROOTS = 2;
// What the vocabulary says that a word may be. Mirrors generator/search/vocabulary.py.
const IS_TICKER = 1, IS_EVERYDAY = 2, STARTS_COMPANY = 4;

export const isKnown = (entry) => entry.cards.length + entry.listed.length > 0;
/** BRK.B has the root BRKB. */
export const withoutClassMark = (typed) => typed.replace(/(?<=^[A-Z]{1,5})[./-](?=[A-Z]$)/i, "");

/**
 * The query's words, each `{typed, word, name, capitals, series, ticker, everyday, company}`. `name` is the root that it
 * would spell. The last three say what it may be: a ticker of this site, an ordinary word, the start of a company's name.
 */
export function tokensOf(text) {
  const parted = text.replace(/(?<=\p{L}\d?)['\u2019]s\b/giu, "").replace(/(?<=[a-z]{2}\d?)\/(?=[a-z]{2})/gi, " ")
    .replace(/(?<=\b[a-z]{1,6}\d?)(?=\d{6}[cp][\d.]*(?!\w))/gi, " "); // a root that is run into its date
  const parts = parted.match(/\$?[\p{L}\p{N}]+(?:(?:['\u2019&./:-]|(?<=\d),(?=\d{3}))[\p{L}\p{N}]+)*/gu) ?? [];
  const mixedCase = text !== text.toUpperCase();
  return Promise.all(parts.slice(0, MOST_WORDS).map(async (typed) => {
    const bare = withoutClassMark(typed.replace(/^\$/, "")), word = wordsOf(typed).join("");
    const name = ROOT.test(bare.toUpperCase()) ? bare.toUpperCase() : "";
    const kinds = (/\p{L}/u.test(word) && await valueIn("vocabulary", word)) || 0;
    return {
      typed, word, name,
      capitals: mixedCase && bare === name,
      series: SERIES.test(typed) && !NO_PRICE.test(typed),
      ticker: Boolean(name && kinds & IS_TICKER),
      everyday: Boolean(kinds & IS_EVERYDAY) || SMALL.has(word) || ASIDES.has(word) || JARGON.has(word),
      company: Boolean(kinds & STARTS_COMPANY),
    };
  }));
}

export const isPlain = (token) => token.everyday || token.series || /^\$?\d/.test(token.typed);

/** Whether the words besides `subject` are all parts of an option symbol, with a number among them, as in "nvda 1200 call". */
export function isPartOfSymbol(subject, tokens) {
  const others = tokens.filter((other) => !subject.includes(other));
  return others.every((other) => other.series) && others.some((other) => /\d/.test(other.word));
}

/**
 * Why a word is taken for a root, or undefined if it is not:
 * "written" as one (GME1, $ON); "known" to this site, and no ordinary word here; "likely" from its capitals or its place,
 * though this site lacks it; "possible", for a known ticker that is more likely an ordinary word in capitals.
 */
function evidenceFor(token, place, tokens) {
  const { typed, word, name, capitals, ticker, everyday } = token, next = tokens[place + 1];
  if (!name || (token.series && /\d/.test(word) && !/^[cp]\d$/.test(word))) return undefined;
  if (typed.startsWith("$") || (/[A-Z]\d$/.test(name) && !everyday)) return "written";
  const others = tokens.filter((other) => other !== token), placed = AFTER_TICKER.test(next?.word ?? "");
  if (!everyday) {
    if (ticker) return "known";
    // After an unknown word it is more likely the end of a name, as in "silicon valley bank puts".
    const leads = (!place || (placed && isPlain(tokens[place - 1]))) && name.length < TICKER && (next?.series || others.every(isPlain));
    // Few tickers have five letters, and many words that are shouted do.
    const stressed = capitals && (name.length < TICKER || (name.length === TICKER && (placed || !place)));
    return !token.company && /^[A-Z]+$/.test(name) && (stressed || leads) ? "likely" : undefined;
  }
  // "on 60 put" and "CALL 10 put" name an option; "sold 2 calls" and "call 1/19" do not.
  const option = !place && isPartOfSymbol([token], tokens) && others.some((other) => /^(?:call|put|[\d.]*[cp])$/.test(other.word));
  if (option && !JARGON.has(word) && (ticker || typed === name)) return ticker ? "known" : "likely";
  if (!ticker || !capitals || word === "i" || JARGON.has(word)) return undefined;
  if (ASIDES.has(word) || token.series) return "possible";
  if (word === "a" && !place) return undefined;
  const last = !next && /^(?:my|on|for|with|to)$/.test(tokens[place - 1]?.word);
  return placed || last || isKeyword(token, others) ? "known" : "possible";
}

/** "ON worthless" and "covered call IT" are lists of keywords, in which a small word has no other job. */
const isKeyword = (token, others) => !others.some((other) => SMALL.has(other.word)) && !/^(?:no|not|why|how|help)$/.test(token.word);

/** `[{token, evidence, entry}]` for the roots and tickers among the words, the surest first. */
export async function rootsAmong(tokens) {
  const order = ["written", "known", "likely", "possible"];
  const roots = tokens.map((token, place) => ({ token, evidence: evidenceFor(token, place, tokens) }))
    .filter(({ token, evidence }, place, all) => evidence && all.findIndex((x) => x.evidence && x.token.name === token.name) === place)
    .sort((a, b) => order.indexOf(a.evidence) - order.indexOf(b.evidence) || a.token.everyday - b.token.everyday);
  return Promise.all(roots.slice(0, MOST_ROOTS).map(async (root) => (
    { ...root, entry: root.evidence === "likely" ? { cards: [], listed: [] } : await nameEntry(root.token.name) }
  )));
}

/** The root with the parts of a symbol that follow it, which may be a whole symbol inside a sentence. */
export function symbolAt(token, tokens) {
  const after = tokens.slice(tokens.indexOf(token) + 1), end = after.findIndex((other) => !other.series);
  return [token.name, ...after.slice(0, end < 0 ? undefined : end).map((other) => other.typed)].join(" ");
}

/** `{strike, side}` from part of a symbol, or `{}` if a number in it could be a day, a year or a count instead. */
export function strikeAndSide(tokens) {
  const parts = tokens.filter((token) => token.series).map((token) => token.typed.toLowerCase());
  const sides = parts.flatMap((part) => part.match(/^(?:(c)all|(p)ut|\$?[\d.]*([cp]))$/)?.slice(1).filter(Boolean) ?? []);
  const numbers = parts.filter((part) => /^\$?\d{1,4}(?:\.\d{1,3})?[cp]?$/.test(part));
  const dated = parts.some((part) => new RegExp(MONTH).test(part));
  const strikes = numbers.filter((part) => /[$cp]/.test(part) || (numbers.length === 1 && !dated && !/^20\d\d$/.test(part)));
  return sides.length === 1 && strikes.length === 1 ? { strike: strikes[0].replace(/[$cp]/g, ""), side: sides[0] === "c" ? "call" : "put" } : {};
}

/** `{tokens, memos}` for the first company named among the words, or undefined. An ordinary word names none by itself. */
export async function companyAmong(tokens) {
  for (const token of tokens.filter(({ company, word }) => company && !SMALL.has(word) && !ASIDES.has(word)).slice(0, 3)) {
    const next = tokens[tokens.indexOf(token) + 1];
    const pair = next && !next.series && !SMALL.has(next.word) && !AFTER_TICKER.test(next.word) ? [[token, next]] : [];
    for (const named of [...pair, ...(token.everyday || token.word.length < 2 ? [] : [[token]])]) {
      const memos = await memosWith(named.map(({ word }) => word), { unfinished: false });
      const own = named.every(isPlain) ? memos.filter((memo) => memo.named) : memos;
      if (own.length) return { tokens: named, memos: own };
    }
  }
  // A later word of a name will do, as in "my ethereum calls", unless it follows a word that may start another name.
  const [word, ...more] = tokens.filter((token) => !isPlain(token)), before = tokens[tokens.indexOf(word) - 1];
  if (!word || more.length || tokens.length < 2 || word.word.length < TICKER || (before && !/^(?:my|the|for|with)$/.test(before.word))) return undefined;
  const memos = (await memosWith([word.word], { unfinished: false })).filter((memo) => memo.issuer);
  return memos.length ? { tokens: [word], memos } : undefined;
}
