// Decides what a query is (an option symbol, a name, a company or a question), and what to show for it.
// adjustbook version 2

import { calculatorCard } from "./search-calculator.js";
import { nameEntry, onLatestEdition, shardFor } from "./search-index.js";
import { spellingsNear } from "./search-spelling.js";
import {
  ASIDES, ASKING, JARGON, MOST_WORDS, ROOT, SMALL,
  companyAmong, isKnown, isPartOfSymbol, isPlain, rootsAmong, strikeAndSide, symbolAt, tokensOf, withoutClassMark,
} from "./search-subjects.js";
import { TICKER, memosWith, sectionsWith, wordsOf } from "./search-words.js";

/** It says what a holder asks, but no memo holds it. */
const EVENTFUL = new Set(["happen", "happens", "happened", "happening", "become", "became"]);
/** One of these marks a holder's question, rather than one about running the site. */
const HOLDERS_WORD = /^(?:options?|calls?|puts?|contracts?|leaps?|strikes?|shares|stock|premium|broker|bid|position|exercis.*|assign.*|expir.*)$/;
/** Without such a word, one of these marks a question for the manual. */
const OWNERS_WORDS = /\b(?:add(?:ing)? (?:\w+ ){0,2}memo|record(?! date)|(?:import|install|build|publish|deploy)(?:ing)?|template|plugin|theme|yaml|mkdocs)s?\b/i;
/** How many of the guide's answers come before the other results, and how many spellings are offered. */
const LEADING = 3, MOST_SPELLINGS = 3;
const QUESTIONS = { url: "guide/questions/", title: "Common questions", excerpt: "Why an option shows zero, why it will not sell, and what you made or lost." };

const clean = (query) => query.normalize("NFKC").replace(/[\u200b-\u200f\ufeff]/g, "").replace(/[\u2010-\u2014\u2212]/g, "-").trim().replace(/\s+/g, " ");
/** Every option symbol has two digits or more. Other queries do not load the scripts that read one. */
const symbolResults = async (text) => (/\d.*\d/.test(text) ? (await import("./symbol-results.js")).symbolResults(text) : null);
const without = (words, ...sets) => words.filter((word) => !sets.some((skipped) => skipped.has(word)));

/**
 * `{cards, more, sure, lacks, meant, message, partial, offer, error}`: the first `limit` results, and whether there are more.
 * `sure` says that the first is what was asked for, so that Enter may open it. `lacks` is `{kind, name}`, for what the
 * catalog does not hold, and `meant` lists the spellings whose results are shown instead. `partial` marks an option symbol
 * that is not whole. `offer` says that pages hold a name, and are shown only if `inPages` asks for them.
 * `error` kept the words from being searched, though not the exact names.
 */
export function results(query, limit, inPages) {
  return onLatestEdition(async () => {
    const found = await forText(clean(query), inPages);
    const { cards, more } = await firstCards(found.hits, limit);
    return { ...found, cards, more, sure: found.sure && (!found.company || isCalled(cards[0], found.company)) };
  });
}

async function forText(text, inPages) {
  const symbol = await symbolResults(text);
  if (symbol?.fault) return { ...await forWords(text), message: symbol.fault, sure: false };
  if (symbol) return forSymbol(symbol);
  const name = nameIn(text);
  if (!name) return forWords(text);
  const entry = await nameEntry(name.text);
  try {
    return await forName(name, entry, inPages);
  } catch (error) {
    if (!(isKnown(entry) || name.certain)) throw error;
    return { ...exactly(name, entry), error };
  }
}

/** "Target" is found in the name of a fund too, but only a name that starts with it is surely the one meant. */
const isCalled = (card, word) => without(wordsOf(card?.title ?? card?.company ?? ""), ASIDES).join("").startsWith(word);

async function forSymbol({ root, cards, message, lacking, unknown, choose }) {
  if (!lacking) return { hits: cards, message, sure: cards.length > 0 && !choose };
  const { listed } = await nameEntry(root);
  const lacks = { kind: !unknown ? "terms" : listed.length ? "record" : "root", name: root };
  return { hits: [...cards, ...listed], message, sure: !choose, lacks };
}

/** Null unless the text may be one root, ticker, CUSIP or memo number. It is `certain` if it is written as one. */
function nameIn(text) {
  const memo = text.match(/^(?:(?:occ|info(?:rmation)?|memo|number|no\.?|#|:) ?)*(\d{4,7})\.?$|infomemos\?number=(\d+)/i);
  if (memo) return { text: memo[1] ?? memo[2], kind: "memo", certain: true };
  const cusip = text.toUpperCase().replace(/^CUSIP:?|[ -]/g, "");
  if (/^[A-Z\d]\d\d[A-Z\d]{5}\d$/.test(cusip)) return { text: cusip, kind: "cusip", certain: true };
  // Quotes and brokers' marks go.
  const typed = withoutClassMark(text.replace(/^[$.\-+#"'\u201c(]+|[.,;:?!"'\u201d)]+$/g, "")), upper = typed.toUpperCase();
  if (!ROOT.test(upper)) return null;
  return { text: upper, kind: "root", certain: typed === upper || /^\$|\d/.test(text), whole: text };
}

/** The results of one exact name. A root that has no page here leads to the calculator, with any `fields` filled in. */
function exactly({ text, kind }, entry, fields = {}) {
  if (entry.cards.length) {
    // Only an adjusted root names one contract for sure: under any other, a strike may be from before the memo or after it.
    const [first, ...rest] = entry.cards, filled = fields.strike && /\d$/.test(text) && first.root === text && first.url.includes("?");
    return { hits: [filled ? { ...first, url: `${first.url}&${new URLSearchParams(fields)}` } : first, ...rest, ...entry.listed], sure: true };
  }
  const lacks = { kind: entry.listed.length ? "record" : kind, name: kind === "memo" ? `#${text}` : text };
  if (kind === "root") return { hits: [calculatorCard(text, fields), ...entry.listed], sure: true, lacks };
  return { hits: [...entry.listed, calculatorCard()], sure: entry.listed.length > 0, lacks };
}

async function forName(name, entry, inPages) {
  const [word] = wordsOf(name.text), known = isKnown(entry);
  // No ticker has six letters.
  if (!known && (!name.certain || /^[A-Z]{6}$/.test(name.text))) return forWords(name.whole);
  const [memos, sections] = await Promise.all([name.kind === "root" && word.length > 1 ? memosWith([word]) : [], sectionsWith([word])]);
  const explained = sections.filter((x) => x.guide && x.headed);
  // TESLA is more likely a name in capitals than a root, and ITM is the trade's word.
  const likelyWord = /^[A-Z]{5}$/.test(name.text) ? memos[0]?.whole || explained.length : JARGON.has(word) && explained.length;
  if (!known && likelyWord) return forWords(name.whole);
  // "Ford" may mean the company or the root of another, so Enter must not choose.
  const namesake = memos.some((x) => x.issuer) && !sharesAMemo(entry, memos.filter((x) => x.issuer));
  if (namesake && !name.certain && !entry.cards.length) return forWords(name.whole);
  const offer = sections.length > 0 && (name.kind === "root" ? !/\d/.test(name.text) : !known);
  if (offer && inPages) return { hits: inTable("pages", sections), sure: true };
  const exact = exactly(name, entry), others = [...inTable("pages", JARGON.has(word) ? explained : []), ...inTable("memos", memos)];
  if (namesake && !known) return { ...exact, hits: beside(others, exact.hits), sure: false, offer };
  return { ...exact, hits: [...exact.hits, ...others], sure: exact.sure && (name.certain || !namesake), offer };
}

const sharesAMemo = (entry, memos) => [...entry.cards, ...entry.listed].some((card) => memos.some(({ id }) => id === memoOf(card)));
/** Puts `extra` where it is seen without scrolling far, but not first. */
const beside = (hits, extra) => [...hits.slice(0, LEADING), ...extra, ...hits.slice(LEADING)];

/** A query of words: the contract that it names comes first, and its other words find the guide. */
async function forWords(text) {
  const tokens = await tokensOf(text), sentence = tokens.length > 1 && tokens.some(({ word }) => ASKING.has(word));
  const roots = await rootsAmong(tokens), subject = await subjectOf(text, tokens, roots, sentence);
  const possible = roots.filter(({ evidence }) => evidence === "possible").flatMap(({ entry }) => entry.cards.slice(0, 1));
  if (!subject.hits) {
    const found = await forTopic(text, tokens, subject.memos, sentence);
    if (tokens.some(({ word }) => word === "calculator") && !subject.memos.length) return { hits: [calculatorCard(), ...found.hits], sure: tokens.length === 1 };
    const respelled = subject.memos.length ? undefined : await forSlip(text, tokens, found, sentence);
    return respelled ?? { ...found, hits: beside(found.hits, [...possible, ...waysOn(found, tokens, sentence)]) };
  }
  const asked = wordsIn(tokens.filter((token) => !subject.tokens.includes(token) && (!token.series || ASIDES.has(token.word))));
  const event = wordsOf(subject.hits[0].kind ?? "");
  const guide = without(asked, SMALL, ASIDES, EVENTFUL).length ? (await findPages(asked, event)).filter((x) => x.guide && x.headed) : [];
  const lead = subject.lacks || subject.choice ? subject.hits : subject.hits.slice(0, 1);
  const rest = [...possible, ...subject.hits.slice(lead.length), ...inTable("memos", subject.memos), ...inTable("pages", subject.pages ?? [])];
  return { ...subject, hits: [...lead, ...inTable("pages", guide.slice(0, LEADING)), ...rest] };
}

const wordsIn = (tokens) => tokens.flatMap(({ typed }) => wordsOf(typed));
const isHolders = (tokens) => tokens.length > 1 && tokens.some(({ word }) => HOLDERS_WORD.test(word));

/** What a reader can do next whose words found nothing, or only something like it. */
function waysOn({ hits, lacks }, tokens, sentence) {
  if (!lacks) return [];
  const calculator = calculatorCard(lacks.kind === "whole" && tokens.slice(1).every(isPlain) ? tokens[0].name : "");
  return !hits.length && (sentence || tokens.some(({ word }) => word === "help")) ? [QUESTIONS, calculator] : [calculator];
}

/** `{hits, tokens, memos, sure, ...}` for the contract or company that the words name. Only `memos` if they name none. */
async function subjectOf(text, tokens, roots, sentence) {
  const [root] = roots.filter(({ evidence }) => evidence !== "possible");
  const others = tokens.filter((token) => token !== root?.token);
  const settled = root && root.evidence !== "likely" && (root.evidence === "written" || (!root.token.company && others.every(isPlain)));
  if (settled) return { ...await forRoot(root, roots, tokens), memos: [] };

  const memos = await findMemos(text, sentence), whole = memos[0]?.whole ? memos : [];
  const company = await companyAmong(tokens), own = whole.length ? whole : company?.memos ?? [];
  if (root?.evidence === "known") {
    const found = await forRoot(root, roots, tokens), inName = whole.length > 0 || company?.tokens.includes(root.token);
    // A memo holds its own ticker as a word, so the memos whose issuer has that word settle whose name it is.
    const issuers = own.filter(({ issuer }) => issuer), namesakes = issuers.length ? issuers : own;
    if (!inName || sharesAMemo(root.entry, namesakes)) return { ...found, memos: own, sure: found.sure && (inName || root.token.capitals || others.every(isPlain)) };
    // The word is one company's ticker and in another's name, as in "ford worthless" or "US Steel".
    const [best] = inTable("memos", namesakes), hits = root.token.capitals && !whole.length ? [found.hits[0], best] : [best, found.hits[0]];
    return { hits, tokens: company?.tokens ?? [root.token], memos: own, choice: true, sure: false };
  }
  if (company) {
    const next = tokens[tokens.indexOf(company.tokens.at(-1)) + 1];
    // In "Apple Hospitality", the next word may make it another company.
    const exact = whole.length > 0 || !next || isPlain(next);
    const found = { hits: inTable("memos", own), tokens: company.tokens, memos: [], company: company.tokens[0].word };
    if (exact) return { ...found, sure: true, partial: isPartOfSymbol(company.tokens, tokens) };
    const name = [...company.tokens, next].map(({ typed }) => typed).join(" ");
    return { ...found, hits: beside(found.hits, [calculatorCard()]), sure: false, lacks: { kind: "name", name } };
  }
  if (!root || whole.length) return { memos };
  // It may yet be the start of a name that is being typed, or the topic of one of the project's own pages, as JSON is.
  const pages = (await findPages(wordsIn(tokens))).filter((x) => !x.guide && !x.partly);
  const topic = pages.length > 0 && !isHolders(tokens) && (await sectionsWith([root.token.word]))[0]?.headed;
  if (topic || (memos.length && root.token.typed !== root.token.name)) return { memos };
  return { ...await forRoot(root, roots, tokens), memos, pages };
}

/** The results of a root among other words, and of any second one. */
async function forRoot({ token, entry }, roots, tokens) {
  const symbol = await symbolResults(symbolAt(token, tokens));
  const named = roots.filter(({ evidence }) => evidence !== "possible").map((root) => root.token);
  if (symbol && !symbol.fault) return { ...await forSymbol(symbol), tokens: named, choice: true };
  const partial = isPartOfSymbol([token], tokens);
  const found = exactly({ text: token.name, kind: "root" }, entry, partial ? strikeAndSide(tokens) : {});
  const second = roots.filter((root) => root.token !== token && named.includes(root.token)).flatMap((root) => root.entry.cards.slice(0, 1));
  const sure = !token.everyday || token.typed !== token.word;
  return { ...found, hits: [found.hits[0], ...second, ...found.hits.slice(1)], tokens: named, partial: partial && !found.lacks, sure };
}

/** Words that name no contract: a question, a kind of event, or a part of a company's name. */
async function forTopic(text, tokens, memos, sentence) {
  const words = wordsIn(tokens), pages = await findPages(words);
  const complete = pages.filter((x) => !x.partly), holders = isHolders(tokens);
  const owners = !holders && !memos.length && OWNERS_WORDS.test(text);
  const manual = owners ? complete.filter((x) => !x.guide && (x.headed || words.length === 1)) : [];
  if (manual.length) return { hits: inTable("pages", [...new Set([...manual, ...complete])]), sure: manual[0].headed > 0 };
  const nearEnough = (x) => holders || x.share > 0.5 || (!complete.length && (sentence || x.share === 0.5));
  // For a holder's question the guide leads, even if another page quotes the question word for word.
  const answers = pages.filter((x) => x.guide && (x.partly ? x.headed && nearEnough(x) : x.headed || holders));
  // "Reverse split" wants the guide before a thousand memos; a company called "Premium" comes before the guide.
  const beforeMemos = (x) => !memos.length || (!x.partly && (words.length > 1 ? (sentence && x.headed) || x.share === 1 : !memos[0].issuer));
  const lead = answers.filter(beforeMemos).slice(0, LEADING);
  const others = [...new Set([...answers.filter((x) => !x.partly), ...complete])].filter((x) => !lead.includes(x));
  const hits = [...inTable("pages", lead), ...inTable("memos", memos), ...inTable("pages", others)];
  const first = lead[0] ?? (memos.length ? undefined : others[0]);
  if (first?.partly) return { hits, lacks: await whatIsLacking(tokens) };
  if (first) return first.headed || first.guide ? { hits, sure: first.headed > 0 } : { hits, lacks: { kind: "pages", name: text } };
  if (!memos.length) return { hits, lacks: { kind: "match", name: text } };
  const terms = without(words, ASIDES);
  if (memos[0].whole || words[0].length > TICKER) return { hits, sure: true, company: terms.length === 1 && terms[0] };
  return { hits, lacks: { kind: "whole", name: text } };
}

/** Names the one word of a question that may be a company with no memo here. */
async function whatIsLacking(tokens) {
  const unknown = tokens.filter((token) => !isPlain(token));
  const lacking = unknown.length === 1 && !(await memosWith(wordsIn(unknown))).length;
  return lacking ? { kind: "word", name: unknown[0].typed } : { kind: "words" };
}

/** The results for a company, or else a topic of the guide, that is one slip from a typed word. A root is never respelled. */
async function forSlip(text, tokens, asTyped, sentence) {
  const unknown = tokens.filter((token) => !isPlain(token) && !token.company && !token.ticker && !(token.typed === token.name && token.name.length <= TICKER));
  for (const token of unknown.slice(0, 2)) {
    const tried = await Promise.all((await spellingsNear(token.word)).slice(0, MOST_SPELLINGS).map(async (word) => {
      const respelled = text.replace(token.typed, word), own = await tokensOf(respelled), { everyday } = own.find((x) => x.word === word) ?? {};
      const whole = everyday && own.length > 1 ? [] : (await findMemos(respelled, true)).filter((x) => !everyday || x.issuer);
      return { word, own, everyday, memos: whole.length ? whole : (await companyAmong(own))?.memos ?? [] };
    }));
    const lacks = { kind: "spelling", name: token.typed }, companies = tried.filter(({ memos }) => memos.length);
    if (companies.length) {
      const best = inTable("memos", companies.map(({ memos }) => memos[0])), rest = inTable("memos", companies.flatMap(({ memos }) => memos));
      const hits = [...best, ...asTyped.hits.slice(0, LEADING), calculatorCard(), ...rest, ...asTyped.hits.slice(LEADING)];
      return { hits, lacks, meant: companies.map(({ word }) => word) };
    }
    // A word that a page has as it was typed is no slip.
    const topic = asTyped.lacks && asTyped.lacks.kind !== "pages" && tried.find(({ everyday }) => everyday);
    const { hits = [] } = topic ? await forTopic(text, topic.own, [], sentence) : {};
    if (hits.length) return { hits, meant: [topic.word] };
  }
  return undefined;
}

/** Initials are one word, or J&J would find every name with a J. */
const nameWords = (text) => wordsOf(text.replace(/(?<=\b[a-z]{1,2})&(?=[a-z]{1,2}\b)/gi, "")).join(" ").replace(/(?<=\b[a-z]) (?=[a-z]\b)/g, "").match(/\S+/g) ?? [];

/** By the words as typed, or else with an ending less ("Ford's", "splits") or run together ("Wal-Mart"). */
async function findMemos(text, sentence) {
  const kept = (typed) => without(nameWords(typed).slice(0, MOST_WORDS), ASIDES, ...(sentence ? [SMALL, EVENTFUL] : []));
  const words = kept(text);
  if (words.length === 1 && (words[0].length === 1 || SMALL.has(words[0]))) return [];
  const readings = [words, kept(text.replace(/['\u2019]s\b|(?<=split|merger|dividend|distribution|off|change)s\b/gi, ""))];
  if (words.length > 1) readings.push([words[0] + words[1], ...words.slice(2)]);
  let started = [];
  for (const reading of readings) {
    const unfinished = !sentence && (reading.length === words.length || reading[0].length > TICKER);
    const found = await memosWith(reading, { unfinished });
    if (found[0]?.whole) return found;
    if (!started.length) started = found;
  }
  return started;
}

/**
 * The sections with any word that matters. One that lacks some is `partly` an answer; its heading has a `share` of them.
 * The words of the contract's `event` only settle the order.
 */
async function findPages(typed, event = []) {
  // The guide's answer is the same for any ratio or date.
  const all = [...new Set(typed.join(" ").replace(/\b[1-9]\d*(?: (?:for |to )?\d+)+\b/g, "").match(/\S+/g) ?? typed)];
  const words = [without(all, SMALL, ASIDES, EVENTFUL), without(all, SMALL, ASIDES), without(all, SMALL)].find((kept) => kept.length) ?? [];
  const last = typed.at(-1) ?? "";
  const found = await sectionsWith(words, without([...new Set([...all, ...event])], new Set(words)), typed.length > 1 || last.length > TICKER ? last : "");
  return found.map((x) => ({ ...x, partly: x.held < words.length, share: x.headed / words.length }));
}

const inTable = (table, found) => found.map(({ id }) => ({ table, id }));
const memoOf = (hit) => (hit.table === "memos" ? hit.id : hit.listed ?? Number(hit.url?.match(/^memos\/(\d+)/)?.[1]));

/** A hit is a card, or `{table, id}` for one not yet fetched. A memo's page is shown once, however it was found. */
async function firstCards(hits, limit) {
  const seen = new Set();
  const distinct = hits.filter((hit) => {
    const memo = memoOf(hit);
    return !memo || (!seen.has(memo) && seen.add(memo));
  });
  const cards = await Promise.all(distinct.slice(0, limit).map(async (hit) => (hit.table ? (await shardFor(hit.table, hit.id))[hit.id] : hit)));
  return { cards: cards.filter(Boolean), more: distinct.length > limit };
}
