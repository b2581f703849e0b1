// Finds the contracts that the calculator's fields name: in the catalog, or in the terms that the reader gives.

import { lookupOf } from "./catalog-terms.js";
import { adjustedRoots, NotInCatalog, readingOfName, readingOfRoot, readingsOf, Refusal, showsNoRoot } from "./choice.js";
import { fillBlanks } from "./lines.js";
import { NO_SYMBOL, readSymbol } from "./option-symbol.js";
import { ownLookup } from "./own-terms.js";
import { legLookups } from "./question.js";

const ROOT = /^(?=.*[A-Z])[A-Z0-9](?:[A-Z0-9.]{0,8}[A-Z0-9])?$/;

/**
 * `typed` is `{symbol, seen, on, delivers, multiplier, event, legs}`. `picked` is the `{contract, root, asked}` of the
 * page, for when no symbol is typed.
 *
 * With a `lookup`, the result has the `subject`, its `reading` if the terms are the catalog's, and the further options'
 * `legSymbols` and `legs`. Otherwise it says what is in the way: a `fault` in the symbol, a `termsFault`, a `refusal`,
 * `readings` or `offers` to choose from, or that it `needsTerms`, perhaps because the catalog is `lacking` them.
 */
export async function findContracts(lines, messages, typed, picked) {
  const found = { legSymbols: await Promise.all(typed.legs.map(async (text) => (await readSymbol(text)) ?? { error: NO_SYMBOL })) };
  try {
    Object.assign(found, await findFirst(lines, messages, typed, picked));
    if (!found.lookup || found.legSymbols.some(({ error }) => error)) return found;
    return { ...found, legs: await legLookups(lines, found.subject, found.lookup, found.legSymbols) };
  } catch (error) {
    if (error instanceof Refusal) return { ...found, refusal: error.message };
    throw error;
  }
}

async function findFirst(lines, messages, typed, picked) {
  const text = typed.symbol.replace(/\p{Cf}/gu, "").trim().toUpperCase(), label = text ? await readSymbol(text) : null;
  if (text && (label ? label.error : !ROOT.test(text))) return { fault: label?.error ?? NO_SYMBOL };
  const named = Boolean(text), name = label?.root ?? (text || picked.root || ""), { seen, on, multiplier, event } = typed;
  const subject = { name, symbol: label, seen, on };
  if (label?.delivers && (typed.delivers || event)) return { termsFault: messages.describedTwice };
  const delivers = label?.delivers || typed.delivers;
  if (delivers || event) return fromOwnTerms(lines, messages, { ...subject, symbol: label ?? (await described(delivers, name)), delivers, multiplier, event });
  if (!name) return { needsTerms: true, refusal: messages.needSymbol };
  try {
    const found = await inCatalog(messages, subject, named ? {} : picked);
    return { ...found, subject, lookup: found.reading && lookupOf(found.reading) };
  } catch (error) {
    if (!(error instanceof NotInCatalog)) throw error;
    const offers = label ? (await adjustedRoots(label)).filter(({ root }) => root !== name) : [];
    return { subject, offers, needsTerms: true, lacking: error.message, refusal: messages.needTerms };
  }
}

async function inCatalog(messages, { name, symbol, seen, on }, { contract, asked }) {
  if (!symbol && seen) return { reading: (await readingsOf(name, null, seen, on))[0] };
  if (!symbol) return { reading: await (contract ? readingOfRoot(contract, asked) : readingOfName(name)) };
  if (showsNoRoot(symbol)) {
    const offers = await adjustedRoots(symbol);
    if (!offers.length) throw new NotInCatalog(fillBlanks(messages.noOffer, symbol));
    return { offers };
  }
  const [reading] = seen ? await readingsOf(name, symbol.expiry, seen, on) : [];
  const readings = await readingsOf(name, symbol.expiry, "", on).catch((error) => (reading ? [] : Promise.reject(error)));
  return { readings, reading: reading ?? (readings.length === 1 ? readings[0] : undefined) };
}

async function fromOwnTerms(lines, messages, subject) {
  try {
    return { subject, lookup: await ownLookup(lines, subject) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { subject, termsFault: subject.event ? `${error.message} ${messages.wayOut}` : error.message };
  }
}

/** The option that Schwab's description names, where the whole description was given as the deliverable. */
async function described(delivers, root) {
  const symbol = /^\s*(CALL|PUT) /i.test(delivers ?? "") && (await readSymbol(delivers));
  return symbol?.delivers ? { ...symbol, root } : null;
}
