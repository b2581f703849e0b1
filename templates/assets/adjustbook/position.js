// adjustbook version 2
// One option of a reader's position, and what each adjustment makes of it. It mirrors generator/answers/position.py.
// A position is `{root, expiry, side, strike, contracts, short}`. A change is `{facts, strike, factor}`.

import { isStandard } from "./deliverable.js";
import { ONE } from "./exact.js";
import { exercise, valuation } from "./exercise.js";
import { atExpiry } from "./facts.js";
import { osi } from "./option-symbol.js";
import { plural, when } from "./phrases.js";

const words = (...parts) => parts.filter(Boolean).join(" ");
const option = ({ root, strike, side, contracts }) => words(root, strike.money().replace(/\.00$/, ""), side + plural(contracts));

/** The position after `your`: `ETHA1 $25 call`, or `4 short ETHA1 $25 calls`. */
export const nameOf = (x) => words(when(x.contracts.above(ONE), x.contracts.quantity()), when(x.short, "short"), option(x));

/** `1 long ETHA1 $25 call`. */
export const withDirection = (x) => words(x.contracts.quantity(), x.short ? "short" : "long", option(x));

/** `10 NVDA calls with a strike of $120.00`. */
export const spelledOut = (x) => words(x.contracts.quantity(), when(x.short, "short"), x.root, x.side + plural(x.contracts), "with a strike of", x.strike.money());

/** The position that an adjustment leaves, or null where only OCC can say what it became. */
function after(position, change) {
  const strike = change.strike.apply(position.strike), contracts = position.contracts.times(change.factor);
  return strike && contracts.d === 1n ? { ...position, root: change.facts.root, strike, contracts } : null;
}

/** An option as it was `seen`, and as it is `now`. Both are null for a future, and where no strike was given. */
export class Leg {
  /** `lookup` is `{facts, multiplier, done, ahead, notices}`, as in generator/answers/lookup.py. `quote` is the premium. */
  constructor(lines, lookup, { seen, contracts, quote, on }) {
    const { facts, multiplier, done = [], ahead = [], notices = [] } = lookup;
    Object.assign(this, { seen, contracts, done, ahead, notices, expiry: seen?.expiry });
    this.facts = this.expiry ? atExpiry(facts, on) : facts;
    this.lastFacts = ahead.at(-1)?.facts ?? this.facts;
    if (seen && quote) {
      if (!multiplier) throw lines.refusal("multiplier_unknown", { part: seen.root });
      this.premium = { quote, multiplier, contracts, amount: quote.times(multiplier).times(contracts) };
    }
    this.now = seen && done.reduce((position, change) => position && after(position, change), seen);
    if (seen && !this.now) throw lines.refusal("strike_unknown", { part: `your ${nameOf(seen)}` });
  }

  get converted() {
    const { seen, now } = this;
    return seen.root !== now.root || !seen.strike.equals(now.strike) || !seen.contracts.equals(now.contracts);
  }

  /** The symbol's expiry, or the accelerated date if that is earlier. Null if it is not known. */
  get expires() {
    const { accelerated } = this.lastFacts;
    if (!this.expiry || accelerated === true) return null;
    return accelerated && accelerated < this.expiry ? accelerated : this.expiry;
  }

  /** OCC's symbol for the option as it is now. An estimate names no new root. */
  get symbol() { return this.facts.values.estimate && !isStandard(this.facts.terms) ? null : osi(this.now); }

  /** Each change, the position that it leaves, and whether the strike was rounded from a tie. A null position ends it. */
  steps() {
    const steps = [];
    let position = this.seen;
    for (const change of [...this.done, ...this.ahead]) {
      if (!position) break;
      const rule = change.strike, tie = Boolean(rule.rule) && rule.unrounded(position.strike).isTie() && !rule.listed(position.strike);
      position = after(position, change);
      steps.push({ change, position, tie });
    }
    return steps;
  }

  valued(prices) {
    const { terms } = this.facts;
    return this.now ? exercise(terms, prices, this.now, this.premium?.amount) : valuation(terms, prices, this.contracts);
  }
}
