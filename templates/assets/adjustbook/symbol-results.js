// What the search box shows for an option symbol.

import { adjustedRoots, pageOf, question, readingsOf, Refusal, showsNoRoot, tableOf } from "./choice.js";
import { readSymbol, spelled } from "./option-symbol.js";

const NO_CARD = { root: "", company: "", kind: "", date: "", delivers: "", note: "" };

function card(contract, symbol, note) {
  const { root, company, event, date, delivers } = contract;
  const url = `${pageOf(contract)}?${new URLSearchParams({ root, symbol: spelled(symbol) })}`;
  return { url, root, company, kind: event, date, delivers, note };
}

const memoCard = ({ memo, company, date }, note) => ({ ...NO_CARD, url: `memos/${memo}/`, company, date, note });

/** `{root, cards, message, unknown}`, or null if the text is no option symbol. Enter opens the first card, unless `choose`. */
export async function symbolResults(text) {
  const symbol = await readSymbol(text);
  if (!symbol) return null;
  if (symbol.error) return { cards: [], message: symbol.error };
  const { root } = symbol;
  if (showsNoRoot(symbol)) return offers(symbol);
  if ((await tableOf(root)) === undefined) {
    const cards = await adjustedCards(symbol, (contract) => `Only if the option was adjusted, and the account now shows ${contract.root}.`);
    return { root, cards, unknown: true };
  }
  try {
    return { root, ...results(symbol, await readingsOf(root, symbol.expiry)) };
  } catch (error) {
    if (error instanceof Refusal) return { root, cards: [], message: error.message };
    throw error;
  }
}

function results(symbol, readings) {
  const { contract, notices } = readings[0];
  if (readings.length > 1) {
    const url = `position/?${new URLSearchParams({ symbol: spelled(symbol) })}`;
    const asking = { ...NO_CARD, url, root: symbol.root, company: "Which contract do you hold?", note: question(readings) };
    return { cards: [asking], message: "This symbol has named more than one position. One question tells them apart." };
  }
  if (!contract.standard) {
    const renamed = contract.root === symbol.root ? [] : [`${symbol.root} became ${contract.root}.`];
    return { cards: [card(contract, symbol, [...renamed, ...notices].join(" "))] };
  }
  const [standard, ...cautions] = notices;
  const plain = { ...card(contract, symbol, cautions.join(" ")), company: "Standard option", kind: "", date: "" };
  return { cards: [plain, memoCard(contract, "")], message: standard };
}

async function adjustedCards(symbol, note = () => "") {
  return (await adjustedRoots(symbol)).map((contract) => card(contract, { ...symbol, root: contract.root }, note(contract)));
}

async function offers(symbol) {
  const cards = await adjustedCards(symbol);
  const lead = `That label marks an adjusted ${symbol.root} option, but does not show its root.`;
  if (!cards.length) return { root: symbol.root, cards, message: `${lead} This catalog has none for that expiry; ask the broker.` };
  return { root: symbol.root, cards, choose: true, message: `${lead} Choose the one whose deliverable the account shows.` };
}
