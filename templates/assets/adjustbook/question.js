// A question about a position, once its contracts are found. It mirrors generator/answers/question.py.

import { legInCatalog } from "./catalog-terms.js";
import { compose } from "./compose.js";
import { ownLeg } from "./own-terms.js";
import { Leg } from "./position.js";
import { checkOneCompany, Scenario, sharesBeside, tickersToPrice } from "./scenario.js";

/** The lookup of each further option's symbol. `subject` is as in own-terms.js, and `first` is the first option's lookup. */
export function legLookups(lines, subject, first, symbols) {
  if (symbols.length > lines.limits.legs) throw lines.refusal("too_many_legs", { limit: String(lines.limits.legs) });
  if (symbols.length && !subject.symbol) throw lines.refusal("leg_needs_symbol");
  return Promise.all(symbols.map(async (symbol) => (first.reading ? legInCatalog : ownLeg)(lines, subject, first, symbol)));
}

export class Question {
  /** Each option is `{lookup, seen, contracts, quote}`, as a `Leg` takes them. `counts` and `costs` are the shares', by ticker. */
  constructor(lines, options, { on, counts = new Map(), costs = new Map() }) {
    this.lines = lines;
    this.legs = options.map((option) => new Leg(lines, option.lookup, { ...option, on }));
    checkOneCompany(lines, this.legs);
    this.shares = sharesBeside(lines, this.legs, counts, costs);
    this.tickers = tickersToPrice(this.legs, this.shares);
  }

  /** `{text, markdown, html, status, scenario}`. The options say which figures are made up. */
  answer(prices, { brief = false, exampleStrike = false, examplePrices = false } = {}) {
    const values = { example_prices: examplePrices, ...(exampleStrike && { example_strike: true, own_option: false }) };
    const scenario = new Scenario(this.legs, this.shares, prices, values);
    return { ...compose(this.lines, scenario, brief), scenario };
  }
}
