// Which contract a symbol means, looked up in the tables of generator/answers/symbol_tables.py.
// It mirrors `by_symbol` in generator/catalog/choice.py. Dates are ISO text, which sorts as dates do.

import { entryFor, json } from "./search-index.js";

/** Its message is for the reader. */
export class Refusal extends Error {}

/** The contract may well exist, but the catalog lacks its terms. The reader can supply them. */
export class NotInCatalog extends Refusal {}

export const longDate = (day) => new Date(day).toLocaleDateString("en-US", { dateStyle: "long", timeZone: "UTC" });
const dayBefore = (day) => new Date(Date.parse(day) - 864e5).toJSON().slice(0, 10);

/** A memo's contracts, each with its wording and its memo. */
export async function contractsOf(memo) {
  const { contracts, lines, closing, company, date } = await json(`memos/${memo}/calculator.json`);
  const text = (numbers) => numbers.map((number) => lines[number]);
  return contracts.map((contract) => ({
    ...contract, memo: Number(memo), company, date, wording: contract.wording.map(text), change: text(contract.change), closing: text(closing),
  }));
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

async function periodsOf(root, expiry) {
  const table = await tableOf(root);
  if (table === undefined) throw new NotInCatalog(`${root} is not in this catalog, which does not hold all of OCC's memos.`);
  if (table === null) throw new Refusal(`${root} is a future: it has no strike, and is neither call nor put.`);
  const numbers = expiry ? table.spans.findLast(([first]) => first <= expiry)[1] : table.bare;
  if (typeof numbers === "string") throw new NotInCatalog(numbers[0].toUpperCase() + numbers.slice(1));
  const part = async (number) => ({ ...table.parts[number], contract: await contractAt(table.parts[number].contract) });
  return Promise.all(numbers.map(async (number) => {
    const period = table.parts[number];
    return { ...period, held: period.held === null ? null : await part(period.held), stages: await Promise.all(period.stages.map(part)) };
  }));
}

/** Each `{contract, notices, done, ahead, multiplier, since, until, seen}`, the earliest first. Its `seen` picks it. */
export async function readingsOf(root, expiry, seen, on) {
  let every = await periodsOf(root, expiry);
  if (seen && !expiry) every = every.map((period) => ({ ...period, stages: period.stages.filter((stage) => stage.seenFrom <= seen) }));
  const day = on || expiry;
  const tooEarly = (when) => {
    const { memo, start } = (every[0].held ?? every[0].stages[0]).contract;
    return new NotInCatalog(`This catalog has no terms for ${root} ${when}. Those of memo ${memo} start on ${longDate(start)}.`);
  };
  const begun = every.filter(({ since }) => !since || !day || since <= day);
  let runs = [];
  if (seen) {
    let then = every.filter(({ since }) => !since || since <= seen);
    if (!then.length) throw tooEarly(`in an account on ${longDate(seen)}`);
    if (then.length > begun.length && !then.at(-1).held?.contract.standard) {
      if (then.slice(begun.length).some((period) => period.distinct)) {
        throw new Refusal(`${root} changed between those dates. Give the symbol as it stood on ${longDate(day)}.`);
      }
      then = begun;
    }
    runs = then.slice(-1).map((period) => [period]);
  } else {
    for (const period of begun) period.distinct || !runs.length ? runs.push([period]) : runs.at(-1).push(period);
  }
  const readings = [];
  runs.forEach((run, place) => {
    const period = run.at(-1).leaves ? run[0] : run.at(-1);
    const later = period.stages.findIndex((stage) => day && stage.contract.start > day);
    const done = later < 0 ? period.stages : period.stages.slice(0, later), reached = done.at(-1) ?? period.held;
    if (!reached) return;
    const since = readings.length ? run[0].since : null, until = runs[place + 1]?.[0].since ?? null;
    const own = reached.notices.filter(([first]) => !day || first <= day).map(([, text]) => text);
    readings.push({
      contract: reached.contract,
      notices: [...own, ...done.flatMap((stage) => stage.passing)],
      done,
      ahead: period.stages.slice(done.length),
      multiplier: period.multiplier,
      since,
      until,
      seen: period.since ?? (until && dayBefore(run[1]?.since ?? until)),
    });
  });
  if (!readings.length) throw tooEarly(`on ${longDate(day)}`);
  return readings;
}

/** Of a contract that the reader picked. If its page is that of an old or reused root, the answer says so. */
export async function readingOfRoot(contract, asked) {
  const latest = asked && (await tableOf(asked))?.latest;
  const leadsHere = latest && latest.contract[0] === contract.memo && latest.contract[1] === contract.id;
  return { contract, notices: leadsHere ? latest.notices : contract.notices, done: [], ahead: [] };
}

/** The one question that tells readings apart. */
export function question(readings) {
  if (readings.length > 2) return "When did the account, or the confirmation, show this symbol?";
  return `Does the account show this symbol now, or is it from before ${longDate(readings[0].until)}?`;
}

/** What a label may mean that calls an option adjusted but shows no digit. Mirrors `adjusted_roots`. */
export async function adjustedRoots({ root, expiry }) {
  const names = [root, ...[...new Set([root, root.slice(0, 4)])].flatMap((stem) => [..."123456789"].map((digit) => stem + digit))];
  const found = await Promise.all(names.map((name) => readingsOf(name, expiry).catch((error) => {
    if (error instanceof Refusal) return [];
    throw error;
  })));
  const kin = (contract, place) => contract.unusual && (names[place].startsWith(root) || contract.securities.some(({ ticker }) => ticker === root));
  const contracts = new Map(found.flatMap((readings, place) => readings.flatMap(({ contract }) => (kin(contract, place) ? [[contract.root, contract]] : []))));
  return [...contracts.keys()].sort().map((name) => contracts.get(name));
}

export const showsNoRoot = (symbol) => symbol.marked && !/[0-9]$/.test(symbol.root);

/** The page for a contract: its memo's, unless that memo does not apply. */
export const pageOf = (contract) => (contract.standard ? "position/" : `memos/${contract.memo}/`);
