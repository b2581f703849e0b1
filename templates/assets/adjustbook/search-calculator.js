// The search result that leads to the calculator.
// adjustbook version 2

/** The way to the calculator for a contract that has no page here. `symbol` is a whole symbol, a root, or nothing. */
export function calculatorCard(symbol = "", fields = {}) {
  return {
    url: symbol ? `position/?${new URLSearchParams({ symbol, ...fields })}` : "position/",
    title: "Work it out from what your broker shows",
    excerpt: `Tell the calculator what one ${symbol && !/[ \d]{2}/.test(symbol) ? `${symbol} ` : ""}contract delivers, or what happened to the stock.`,
  };
}
