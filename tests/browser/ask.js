// Asks the calculator's scripts a list of questions, each with the arguments of `adjustbook.answer`.
// A leg is [symbol, contracts, short, premium].
async (questions) => {
  const load = (name) => import(new URL(`../assets/adjustbook/${name}.js`, location));
  const [{ findContracts }, { Question }, { Exact }, { loadLines }, { contractsOf, Refusal }] = await Promise.all(
    ["calculator-lookup", "question", "exact", "lines", "choice"].map(load));
  const lines = await loadLines(), number = (text) => (text == null ? undefined : Exact.of(String(text)));
  const byTicker = (all = {}) => new Map(Object.entries(all).flatMap(([x, n]) => (n == null ? [] : [[x, number(n)]])));
  async function ask({ what, root, legs = [], seen, on, delivers, event, multiplier, ...given }) {
    const all = root ? await contractsOf(what) : [];
    const contract = all.find((x) => x.root === root && !x.standard && (on ? x.start === on : x.latest));
    const typed = { symbol: root ? "" : what ?? "", seen, on, delivers, event, multiplier: number(multiplier) };
    const found = await findContracts(lines, { wayOut: "" }, { ...typed, legs: legs.map(([x]) => x) }, { contract, root });
    if (found.readings?.length > 1 && !seen) return { readings: found.readings.map((x) => [x.since, x.until, x.seen]) };
    if (!found.legs) return { refusal: found.termsFault ?? found.refusal ?? found.fault ?? "" };
    const { lookup, subject: { symbol, name } } = found, contracts = number(given.contracts ?? 1);
    const strike = symbol?.strike ?? number(given.strike), side = symbol?.side ?? given.side;
    const own = { root: lookup.done?.length ? name : lookup.facts.root, expiry: symbol?.expiry, side, strike };
    const options = [
      { lookup, seen: strike ? { ...own, contracts, short: given.short } : null, contracts, quote: number(given.premium) },
      ...legs.map(([, count, short, premium], place) => ({
        lookup: found.legs[place], seen: { ...found.legSymbols[place], contracts: number(count), short },
        contracts: number(count), quote: number(premium),
      })),
    ];
    const question = new Question(lines, options, { on, counts: byTicker(given.shares), costs: byTicker(given.share_cost) });
    const [{ text, markdown, html }, brief] = [false, true].map((brief) => question.answer(byTicker(given.prices), { brief }));
    return { text, markdown, html, brief: brief.text };
  }
  const replies = [];
  for (const question of questions) {
    replies.push(await ask(question).catch((error) => (error instanceof Refusal ? { refusal: error.message } : Promise.reject(error))));
  }
  return replies;
}
