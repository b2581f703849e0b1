// What the search box shows for an option symbol.
// adjustbook version 2

import { adjustedRoots, longDate, NotInCatalog, pageOf, question, readingsOf, Refusal, showsNoRoot, tableOf } from "./choice.js";
import { NO_SYMBOL, readSymbol, spelled } from "./option-symbol.js";
import { calculatorCard } from "./search-calculator.js";

const NO_CARD = { root: "", company: "", kind: "", date: "", delivers: "", note: "" };

function card(contract, symbol, note) {
  const { root, company, event, date, delivers } = contract;
  const url = `${pageOf(contract)}?${new URLSearchParams({ root, symbol: spelled(symbol) })}`;
  return { url, root, company, kind: event, date, delivers, note };
}

const memoCard = ({ memo, company, date }, note) => ({ ...NO_CARD, url: `memos/${memo}/`, company, date, note });

/**
 * `{root, cards, message, lacking, unknown, choose}`; `{fault}` for a symbol that cannot be right; or null if the text is
 * no whole symbol. `lacking` says that the catalog lacks its terms, and `unknown` its root. Enter opens the first card,
 * unless the reader must `choose`.
 */
export async function symbolResults(text) {
  const symbol = await readSymbol(text);
  if (!symbol || symbol.error === NO_SYMBOL) return null;
  if (symbol.error) return { fault: symbol.error };
  const { root } = symbol, calculator = calculatorCard(text);
  if (symbol.delivers) {
    const card = { ...calculator, excerpt: "The calculator reads what one contract delivers from this description." };
    return { root, cards: [card], message: "This description says what the contract delivers." };
  }
  if (showsNoRoot(symbol)) return offers(symbol, calculator);
  if ((await tableOf(root)) === undefined) {
    const cards = await adjustedCards(symbol, (contract) => `This is yours only if your account now shows ${contract.root}.`);
    const message = cards.length ? `This site has no page on options shown as ${root}. If yours was adjusted, it may be listed below.` : undefined;
    return { root, cards: [...cards, calculator], message, lacking: true, unknown: true, choose: cards.length > 0 };
  }
  try {
    return { root, ...results(symbol, await readingsOf(root, symbol.expiry)) };
  } catch (error) {
    if (error instanceof NotInCatalog) return { root, cards: [calculator], message: error.message, lacking: true };
    if (error instanceof Refusal) return { fault: error.message };
    throw error;
  }
}

function results(symbol, readings) {
  const { contract, notices } = readings[0];
  if (readings.length > 1) {
    const url = `position/?${new URLSearchParams({ symbol: spelled(symbol) })}`;
    const asking = { ...NO_CARD, url, root: symbol.root, company: "Which contract do you hold?", note: question(readings) };
    return { cards: [asking], message: ambiguity(symbol, readings) };
  }
  if (!contract.standard) {
    const renamed = contract.root === symbol.root ? [] : [`${symbol.root} became ${contract.root}.`];
    return { cards: [card(contract, symbol, [...renamed, ...notices].join(" "))] };
  }
  const onMemo = notices.filter((notice) => new RegExp(`\\b${contract.memo}\\b`).test(notice));
  const plain = { ...card(contract, symbol, ""), company: "Standard option", kind: "", date: "" };
  return {
    cards: onMemo.length ? [plain, memoCard(contract, onMemo.join(" "))] : [plain],
    message: notices.filter((notice) => !onMemo.includes(notice)).join(" "),
  };
}

/** Says on which days the symbol's meaning changed, and that options were adjusted then only if a memo here says so. */
function ambiguity({ root }, readings) {
  const days = readings.slice(1).map(({ since }) => since);
  const starts = readings.flatMap(({ done, ahead }) => [...done, ...ahead]).map(({ contract }) => contract.start);
  const when = new Intl.ListFormat("en-US").format(days.map(longDate)), count = ["two", "three", "four"][days.length - 1] ?? readings.length;
  if (days.every((day) => starts.includes(day))) return `${root} options were adjusted on ${when}, so this symbol can mean ${count} things.`;
  return `This symbol can mean ${count} things, because what ${root} stands for changed on ${when}.`;
}

async function adjustedCards(symbol, note = () => "") {
  return (await adjustedRoots(symbol)).map((contract) => card(contract, { ...symbol, root: contract.root }, note(contract)));
}

async function offers(symbol, calculator) {
  const { root } = symbol, cards = await adjustedCards(symbol);
  const lead = `Your broker marks this ${root} option as adjusted`;
  if (!cards.length) return { root, cards: [calculator], lacking: true, message: `${lead}, but this site has no adjusted ${root} option with that expiration date.` };
  return { root, cards: [...cards, calculator], choose: true, message: `${lead}, but does not say how. Choose the result that delivers what your account shows.` };
}
