// adjustbook version 2
// Which contract a symbol means, looked up in the tables of generator/answers/symbol_tables.py.
// It mirrors `by_symbol` in generator/catalog/choice.py. Dates are ISO text, which sorts as dates do.

import { entryFor, json } from "./search-index.js";

/** Its message is for the reader. */
export class Refusal extends Error {}

/** The contract may well exist, but the catalog lacks its terms. The reader can supply them. */
export class NotInCatalog extends Refusal {}

// These mirror generator/catalog/reach.py and generator/answers/notices.py.
const MONTHS = 39, MOST_MISSING = 3;

export const longDate = (day) => new Date(day).toLocaleDateString("en-US", { dateStyle: "long", timeZone: "UTC" });
const dayBefore = (day) => new Date(Date.parse(day) - 864e5).toJSON().slice(0, 10);

/** A memo's contracts, as generator/answers/published.py writes them, each with its memo. */
export async function contractsOf(memo) {
  const { contracts, company, date } = await json(`memos/${memo}/calculator.json`);
  return contracts.map((contract) => ({ ...contract, memo: Number(memo), company, date }));
}

async function contractAt([memo, id]) {
  const contract = (await contractsOf(memo)).find((other) => other.id === id);
  if (!contract) throw new Refusal("This site has changed since the page was opened. Reload the page.");
  return contract;
}

/** Undefined if the catalog lacks the root, and null for a future's. */
export async function tableOf(root) {
  const { home } = await entryFor(root);
  return home && ((await json(`memos/${home}/calculator.json`)).tables[root] ?? null);
}

/** The latest expiry of an option that is open on this day. It may be a February 30, which still sorts rightly. */
function lastExpiry(root, day) {
  if (/^[0-9]/.test(root)) return "9999";
  const [year, month] = day.split("-").map(Number);
  return new Date(Date.UTC(year, month - 1 + MONTHS)).toJSON().slice(0, 7) + day.slice(7);
}

/** Whether the option can have been listed by this day. Mirrors generator/catalog/reach.py. */
const reaches = (day, { root, expiry, seen }) => (expiry || seen || "") <= lastExpiry(root, day) || Boolean(seen && seen < day);
const earliest = (...days) => days.filter(Boolean).sort()[0];

/** A period's stages, as far as they start by `day` and the option can live to see them. */
function stagesOf(table, { first }, { root, expiry, seen }, day) {
  const stages = [], lastDay = earliest(day, expiry || (seen && lastExpiry(root, seen)));
  for (let stage = table.stages?.[first]; stage; stage = table.stages[stage.next]) {
    if (lastDay && table.contracts[stage.contract].start > lastDay) break;
    stages.push(stage);
  }
  return stages;
}

function fits({ kind, since, expiresBefore, listedAfter, listedBy }, option) {
  const { expiry } = option;
  if (expiry && ((kind !== "before" && expiry < since) || expiresBefore <= expiry)) return false;
  return !(listedAfter && reaches(listedAfter, option)) && (!listedBy || reaches(listedBy, option));
}

function differs(table, earlier, later, option) {
  const stages = stagesOf(table, earlier, option, later.since);
  const then = table.contracts[stages.at(-1)?.contract ?? earlier.held], now = table.contracts[later.held];
  return !then || then.terms !== now?.terms || stages.some((stage) => stage.changes || stage.factor !== "1");
}

/** The periods in which the option can have been seen. Mirrors `periods_of`. */
function periodsOf(table, option) {
  const { expiry, seen } = option, periods = [], reached = new Set();
  let givenUp;
  for (const candidate of table.candidates.filter((candidate) => fits(candidate, option))) {
    const { kind, since, held, first } = candidate;
    if (kind === "given_up") {
      if (seen && since <= seen) givenUp = candidate;
      continue;
    }
    const tooLate = expiry && expiry < candidate.start;
    if (kind === "before" && (reached.has(first) || (tooLate && (periods.length || held === undefined)))) continue;
    const period = { ...candidate, since: (periods.length || !candidate.mayStartEarlier ? since : null) ?? null };
    periods.push({ ...period, distinct: periods.length > 0 && differs(table, periods.at(-1), period, option) });
    if (!period.since || period.since <= seen) givenUp = undefined;
    for (let number = first; number !== undefined && !reached.has(number); number = table.stages[number].next) reached.add(number);
  }
  if (givenUp) throw rootGivenUp(givenUp, option);
  if (!periods.length) throw noPeriod(table, option);
  return periods;
}

function rootGivenUp({ became, left, memo }, { root, seen }) {
  const when = `on ${longDate(left)} (memo ${memo})`;
  if (!became) return new NotInCatalog(`The stock behind ${root} was replaced or canceled ${when}, and this catalog has no terms for ${root} options after that.`);
  return new NotInCatalog(`${root} options became ${became} ${when}, so an option shown as ${root} on ${longDate(seen)} is a different contract, `
    + "perhaps on another company. Check the symbol and the date.");
}

const notInCatalog = (root) => new NotInCatalog(`${root} is not in this catalog, which does not hold all of OCC's memos.`);

function tooEarly(root, day, memo, start) {
  return new NotInCatalog(`This catalog has no terms for ${root} on ${longDate(day)}. Those in memo ${memo} start later, on ${longDate(start)}.`);
}

function noPeriod({ candidates }, option) {
  const { root } = option, day = option.expiry || option.seen, [first] = candidates;
  const { listedBy, listedByMemo } = candidates.findLast(({ listedBy, start }) => listedBy && start <= day) ?? {};
  if (!listedBy || reaches(listedBy, option)) return tooEarly(root, day, first.memo, first.since ?? first.start);
  return new NotInCatalog(`Memo ${listedByMemo} is for ${root} options that were open on ${longDate(listedBy)}. Options normally run for at most `
    + `${MONTHS} months, so this one was probably listed later, and the symbol ${root} may have been reused. Check the symbol.`);
}

/** The readings as rows of the root's table, with no contract loaded. Mirrors `_readings`. */
function readingsIn(table, option) {
  const { root, seen } = option, day = option.on || option.expiry;
  if (table.refusal) throw new NotInCatalog(`${table.refusal}.`);
  const every = periodsOf(table, option), begun = every.filter(({ since }) => !since || !day || since <= day);
  const beforeAll = (when) => {
    const { place, start } = table.contracts[every[0].held ?? table.stages[every[0].first].contract];
    return tooEarly(root, when, place[0], start);
  };
  let runs = [];
  if (seen) {
    let then = every.filter(({ since }) => !since || since <= seen);
    if (!then.length) throw beforeAll(seen);
    if (then.length > begun.length && !table.contracts[then.at(-1).held]?.standard) {
      if (then.slice(begun.length).some((period) => period.distinct)) {
        throw new Refusal(`${root} options were adjusted between ${longDate(day)} and ${longDate(seen)}. Give the symbol as the account showed it on ${longDate(day)}.`);
      }
      then = begun;
    }
    runs = then.slice(-1).map((period) => [period]);
  } else {
    for (const period of begun) period.distinct || !runs.length ? runs.push([period]) : runs.at(-1).push(period);
  }
  const readings = [];
  runs.forEach((run, place) => {
    const period = stagesOf(table, run.at(-1), option).some((stage) => stage.renames) ? run[0] : run.at(-1);
    const done = stagesOf(table, period, option, day), row = table.contracts[done.at(-1)?.contract ?? period.held];
    if (!row) return;
    const since = readings.length ? run[0].since : null, until = runs[place + 1]?.[0].since ?? null;
    const picks = period.since ?? (until && dayBefore(run[1]?.since ?? until));
    readings.push({ row, period, done, ahead: stagesOf(table, period, option).slice(done.length), since, until, picks });
  });
  if (!readings.length) throw beforeAll(day);
  return readings;
}

/** Those of a root that may be lacking, or may not fit the dates: none, then. */
async function readingsIfAny(option) {
  const table = await tableOf(option.root);
  try {
    return table ? readingsIn(table, option) : [];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** Mirrors `of_reading` in generator/answers/meanings.py. */
function noticesOf(table, { row, done }, option) {
  const { expiry } = option, day = option.on || expiry, numbered = (numbers = []) => numbers.map((number) => table.notices[number]);
  const own = numbered(row.notices).filter(({ since, listedBy, expiresFrom, expiresBefore, needsExpiry }) => {
    if ((day && day < since) || (listedBy && !reaches(listedBy, option))) return false;
    return expiry ? !(expiry < expiresFrom || expiresBefore <= expiry) : !needsExpiry;
  });
  const all = [...own, ...done.flatMap((stage) => numbered(stage.passing))];
  const texts = (notices) => [...new Set(notices.map(({ text }) => text))];
  const missing = texts(all.filter((notice) => notice.missing));
  if (missing.length <= MOST_MISSING) return texts(all);
  return [...texts(all).filter((text) => missing.indexOf(text) < MOST_MISSING - 1), table.moreMissing];
}

const sameTicker = async (root, name, row) => name.startsWith(root) || (await contractAt(row.place)).securities.some(({ ticker }) => ticker === root);

/** A sentence for each adjusted root that a standard symbol may really be. Mirrors `_lookalikes`. */
async function lookalikesOf(table, { period, until }, names, { root, expiry, seen, on }) {
  const day = earliest(seen, until && dayBefore(until), on, expiry);
  if (!day || !table.contracts[period.held]?.standard) return [];
  const found = await Promise.all(names.map(async (name) => {
    const [{ row } = {}] = await readingsIfAny({ root: name, expiry, seen: day, on: day });
    return row?.lookalike && (await sameTicker(root, name, row)) ? [row.lookalike] : [];
  }));
  return found.flat();
}

/**
 * Each `{contract, notices, done, ahead, multiplier, since, until, seen, mayPredateMemo}`, the earliest first. Its `seen`
 * picks it. A stage, `done` or `ahead`, is `{contract, factor, changes, rule, strikes}`.
 */
export async function readingsOf(root, expiry, seen, on) {
  const table = await tableOf(root), option = { root, expiry, seen, on };
  if (table === undefined) throw notInCatalog(root);
  if (table === null) throw new Refusal(`${root} is a future: it has no strike, and is neither call nor put.`);
  const readings = readingsIn(table, option);
  const given = new Set(readings.flatMap(({ done, ahead }) => [...done, ...ahead].map(({ contract }) => table.contracts[contract].root)));
  const names = ((await entryFor(root)).numbered ?? []).filter((name) => !given.has(name));
  const loaded = new Map(), load = async ({ contract, factor, changes = false, rule = null, strikes = {} }) => (
    { contract: await contractAt(table.contracts[contract].place), factor, changes, rule, strikes });
  const stage = (row) => loaded.get(row) ?? loaded.set(row, load(row)).get(row);
  return Promise.all(readings.map(async (reading) => {
    const { row, period, since, until, picks } = reading;
    const [contract, done, ahead, lookalikes] = await Promise.all([
      contractAt(row.place), Promise.all(reading.done.map(stage)), Promise.all(reading.ahead.map(stage)), lookalikesOf(table, reading, names, option),
    ]);
    const notices = [...noticesOf(table, reading, option), ...lookalikes];
    return { contract, notices, done, ahead, multiplier: period.multiplier ?? null, since, until, seen: picks, mayPredateMemo: reaches(row.memoStart ?? row.start, option) };
  }));
}

/** Of a contract that the reader picked. If its page is that of an old or reused root, the answer says so. */
export async function readingOfRoot(contract, asked) {
  const latest = asked && (await tableOf(asked))?.latest;
  const leadsHere = latest && latest.contract[0] === contract.memo && latest.contract[1] === contract.id;
  return { contract, notices: leadsHere ? latest.notices : contract.notices, done: [], ahead: [] };
}

/** Of a root alone, which means its latest terms. Mirrors `by_root`. */
export async function readingOfName(root) {
  const { home } = await entryFor(root);
  if (!home) throw notInCatalog(root);
  const latest = (await tableOf(root))?.latest, own = (await contractsOf(home)).filter((x) => x.latest);
  const contract = latest ? await contractAt(latest.contract) : own.find((x) => x.root === root) ?? own.find((x) => x.id.startsWith(`${root} `));
  if (!contract) throw notInCatalog(root);
  return readingOfRoot(contract, root);
}

/** The one question that tells readings apart. */
export function question(readings) {
  if (readings.length > 2) return "When did your account, or the trade confirmation, show this symbol?";
  return `Does the account show this symbol now, or is it from before ${longDate(readings[0].until)}?`;
}

/** What a label may mean that calls an option adjusted but shows no digit. Mirrors `adjusted_roots`. */
export async function adjustedRoots({ root, expiry }) {
  const names = [root, ...[...new Set([root, root.slice(0, 4)])].flatMap((stem) => [..."123456789"].map((digit) => stem + digit))];
  const found = await Promise.all(names.map(async (name) => Promise.all((await readingsIfAny({ root: name, expiry })).map(async ({ row }) => {
    const contract = await contractAt(row.place);
    return contract.unusual && (await sameTicker(root, name, row)) ? [[contract.root, contract]] : [];
  }))));
  const contracts = new Map(found.flat(2));
  return [...contracts.keys()].sort().map((name) => contracts.get(name));
}

export const showsNoRoot = (symbol) => symbol.marked && !symbol.delivers && !/[0-9]$/.test(symbol.root);

/** The page for a contract: its memo's, unless that memo does not apply. */
export const pageOf = (contract) => (contract.standard ? "position/" : `memos/${contract.memo}/`);
