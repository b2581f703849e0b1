// Finds the memos and the sections of pages that hold given words.
// adjustbook version 2

import { contents, shardFor } from "./search-index.js";

// These mirror generator/search/words.py, shards.py and index.py.
const DERIVED = "+", LONGEST = 40, WEIGHTS = 5, ISSUER = 3;
const WORD = /[\u3040-\u30ff\u3400-\u9fff]|(?:(?![\u3040-\u30ff\u3400-\u9fff])[\p{L}\p{N}])+/gu;
const SILENT = /[\u0300-\u036f'`\u2018\u2019\u02bc\u00ad\u200b-\u200f\ufeff]/g;
const start = (word) => (/^\d+$/.test(word) ? word : [...word].slice(0, 2).join(""));

export function wordsOf(text) {
  const plain = text.replaceAll("\u00b4", "").normalize("NFKD").replace(SILENT, "").toLowerCase();
  return (plain.match(WORD) ?? []).map((word) => [...word].slice(0, LONGEST).join(""));
}

/** Up to this length, what is typed may be a whole ticker rather than the start of a name. */
export const TICKER = 5;
/** Added to the weight, 1 to 4, of a word that is matched whole. */
const WHOLE = WEIGHTS;
const NO = 0, STARTS = 1, SAME = 2;

/** A map from id to score, for the indexed words that `compare` accepts. */
async function scoresFor(table, typed, compare) {
  const scores = new Map();
  for (const [word, steps] of Object.entries(await shardFor(table, start(typed)))) {
    const match = compare(word);
    if (match === NO) continue;
    let posting = 0;
    for (const step of steps) {
      posting += step;
      const id = Math.floor(posting / WEIGHTS), score = (posting % WEIGHTS) + (match === SAME ? WHOLE : 0);
      if (score > (scores.get(id) ?? 0)) scores.set(id, score);
    }
  }
  return scores;
}

// CP1 is not the start of CP12, nor is 4975 of 49750: they name other things.
const mayGoOn = (typed) => typed.length > 1 && !/\d$/.test(typed);
const total = (maps, id) => maps.reduce((sum, scores) => sum + (scores.get(id) ?? 0), 0);

/**
 * `[{id, whole, issuer, named}]`, best first, for the memos that hold every word. `whole` says that the first word was matched
 * whole, `issuer` that it was so in the issuer's name, and `named` that every word was.
 */
export async function memosWith(words, { unfinished = true } = {}) {
  const look = (typed) => scoresFor("memo-words", typed, (word) => {
    if (word === typed) return SAME;
    if (word === typed + DERIVED) return typed.length > 1 ? SAME : STARTS;
    // "Gas Natural" also stands as "gasnatural", which the ticker GASN must not find.
    const longEnough = !word.endsWith(DERIVED) || typed.length > TICKER;
    return unfinished && longEnough && mayGoOn(typed) && word.startsWith(typed) ? STARTS : NO;
  });
  const maps = await Promise.all(words.slice(0, 2).map(look));
  const inAll = () => [...(maps[0]?.keys() ?? [])].filter((id) => maps.every((scores) => scores.has(id)));
  // Most questions fail on their first two words, and the files of the rest are then not needed.
  if (inAll().length) maps.push(...await Promise.all(words.slice(2).map(look)));
  return inAll()
    .map((id) => {
      const inIssuer = maps.map((scores) => scores.get(id) === WHOLE + ISSUER);
      return { id, score: total(maps, id), whole: maps[0].get(id) > WHOLE, issuer: inIssuer[0], named: inIssuer.every(Boolean) };
    })
    .sort((a, b) => b.score - a.score || b.id - a.id);
}

/** What a word adds to a section's score: absent, in the text, a term that it defines, in the keywords, in the heading. */
const WORTH = [0, 1, 2.5, 4, 4.5], MINOR = 0.15;
const stem = (word) => (word.length < 4 ? word : word.replace(/(?<=.{3})(?:ing|ed|(?<!s)s)$/, "").replace(/(?<=.{3})e$|(?<=..(.))\1$/, ""));

/**
 * `[{id, guide, held, headed}]`, best first, for the sections that hold any of `words`: `held` of them, and `headed` of
 * them in the heading or its keywords. `minor` words only settle the order. The word `unfinished` may go on.
 */
export async function sectionsWith(words, minor = [], unfinished = "") {
  const look = (typed) => scoresFor("page-words", typed, (word) => {
    if (stem(word) === stem(typed)) return SAME;
    return typed === unfinished && mayGoOn(typed) && word.startsWith(typed) ? STARTS : NO;
  });
  const [{ guide }, maps, minors] = await Promise.all([contents(), Promise.all(words.map(look)), Promise.all(minor.map(look))]);
  const weight = (scores, id) => (scores.get(id) ?? 0) % WEIGHTS;
  // A word counts for more in a heading, and for less the more of the guide's headings have it.
  const worth = (scores) => {
    const rarity = 1 / Math.sqrt(Math.max(1, [...scores.keys()].filter((id) => id < guide && weight(scores, id) > 1).length));
    return (id) => rarity * WORTH[weight(scores, id)] * (scores.get(id) > WHOLE ? 1 : 0.5);
  };
  const sum = (worths, id) => worths.reduce((all, of) => all + of(id), 0);
  const major = maps.map(worth), lesser = minors.map(worth);
  return [...new Set(maps.flatMap((scores) => [...scores.keys()]))]
    .map((id) => ({
      id,
      guide: id < guide,
      held: maps.filter((scores) => scores.has(id)).length,
      headed: maps.filter((scores) => weight(scores, id) > 1).length,
      score: sum(major, id) + MINOR * sum(lesser, id),
    }))
    .sort((a, b) => Math.sign(b.headed) - Math.sign(a.headed) || b.guide - a.guide || b.score - a.score || a.id - b.id);
}
