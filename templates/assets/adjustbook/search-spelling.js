// Finds the words of companies' names, and of the guide's headings, that lie one slip away from a typed word.
// adjustbook version 2

import { valueIn } from "./search-index.js";

/** A shorter word is too like a ticker to be taken for a slip. Mirrors generator/search/vocabulary.py. */
const SHORTEST = 5;

/** Whether one letter was added, dropped or changed, or two neighbors were swapped. */
function oneSlipApart(typed, word) {
  if (typed === word) return false;
  let same = 0;
  while (typed[same] === word[same]) same++;
  const a = typed.slice(same), b = word.slice(same);
  return a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1) || (a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2));
}

/** The words that may have been meant. Each is filed under both its ends, and one slip leaves one end whole. */
export async function spellingsNear(typed) {
  if (typed.length < SHORTEST || !/^[a-z]+$/.test(typed)) return [];
  const lengths = [typed.length - 1, typed.length, typed.length + 1].filter((length) => length >= SHORTEST);
  const keys = lengths.map((length) => Math.floor((length - 1) / 2)).flatMap((end) => [`${typed.slice(0, end)}-`, `-${typed.slice(-end)}`]);
  const filed = await Promise.all([...new Set(keys)].map((key) => valueIn("spellings", key)));
  return [...new Set(filed.flatMap((words) => words ?? []))].filter((word) => oneSlipApart(typed, word));
}
