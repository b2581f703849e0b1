// The search box: in the page on the home page, and in the theme's header or sidebar everywhere else.
// This is a classic script, as `extra_javascript` loads it. What finds the results is imported on first use.
// adjustbook version 2

(() => {
  const PAGE = 8, PAUSE = 60;
  const CLEAR_BUTTON = 16; // pixels that a browser keeps for it, even in an empty box
  const OCC = "https://infomemo.theocc.com/";
  const PARTIAL = "It has only some of OCC's memos.";
  const MESSAGES = {
    label: "Search by option symbol, ticker, company, CUSIP or memo number",
    placeholders: ["Symbol, company or question", "Symbol or company", "Search"], // the first that fits is shown
    lacks: {
      root: (name) => `This site has no memo on the symbol ${name}. ${PARTIAL}`,
      cusip: (name) => `This site has no memo on the CUSIP ${name}. ${PARTIAL}`,
      memo: (name) => `This site does not have memo ${name}. ${PARTIAL}`,
      record: (name) => `This site has no page on ${name}, but OCC has published a memo, which is linked below.`,
      match: (text) => `Nothing found for “${text}”. Check the spelling, or try the ticker or the option's symbol. This site has only some of OCC's memos.`,
      pages: (text) => `This site has no memo on “${text}”, but the pages below mention it. ${PARTIAL}`,
      whole: (text) => `This site has no memo on “${text}”. The names below only start the same way.`,
      name: (text) => `This site has no memo on “${text}”. Check that the company below is the one you mean.`,
      spelling: (text) => `This site has no memo on “${text}”.`,
      words: () => "These are the closest answers. For your own contract, search for its symbol.",
      word: (word) => `These are the closest answers. No memo on this site mentions “${word}”: if that is a company, try its ticker.`,
    },
    meant: (words) => `Did you mean ${words.map((word) => `“${word}”`).join(" or ")}?`,
    partial: "To check that this applies to your option, type its whole symbol: the strike, call or put, and the expiration date with its year.",
    occ: "Search OCC's own site.",
    occMemo: "Look for it on OCC's own site.",
    listed: "Not explained on this site. Opens OCC's own memo.",
    failed: "The search could not be loaded.",
    namesOnly: "For now, only an exact ticker, symbol or memo number can be found.",
    browse: "Browse the memos instead.",
    causes: {
      network: (path) => `Check your connection and try again: the browser could not fetch ${path}.`,
      content: (path) => `Reload the page, and log in if it asks: the site's host sent something else in place of ${path}.`,
      status: (path, status) => `Try again later: the site's host answered ${status} for ${path}.`,
      script: "Reload the page: one of its scripts did not load or run.",
      disk: "It needs a web server, and this page was opened from a disk.",
    },
    more: "More results",
    offer: "Look for this word in the other pages",
    count: (count, more) => `${more ? "The first " : ""}${count} result${count === 1 ? "" : "s"}`,
  };
  // Where the box goes: the first of these that the page has. The stylesheet hides the theme's own box.
  const PLACES = [
    ["home", "#ab-search-home"],
    ["slot", "#ab-search-slot"],
    ["material", ".md-header__inner", ".md-header__source"],
    ["mkdocs", ".navbar > .container", ".navbar-toggler"],
    ...(matchMedia("(min-width: 769px)").matches ? [["readthedocs", ".wy-side-nav-search"]] : []), // or it is off the screen
    ["page", "main, [role=main]", "*"],
    ["page", "body", "*"],
  ];

  if (document.querySelector(".ab-search")) return; // a theme may run its scripts again for each page
  const here = document.currentScript.src;
  const modules = () => Promise.all(["search-query.js", "search-index.js"].map((name) => import(new URL(name, here))));
  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };
  const input = make("input", {
    type: "search", ariaLabel: MESSAGES.label, enterKeyHint: "search",
    autocomplete: "off", autocapitalize: "off", spellcheck: false, maxLength: 200,
  });
  const status = make("p", { className: "ab-search-status", role: "status" });
  const list = make("ol");
  const more = make("button", { type: "button", hidden: true }, MESSAGES.more);
  const offer = make("button", { type: "button", hidden: true }, MESSAGES.offer);
  const panel = make("div", { className: "ab-results", hidden: true }, status, list, more, offer);
  const form = make("form", { className: "ab-search", role: "search" }, input, panel);

  function item(card, href) {
    const line = (className, text) => (text ? [make("span", { className }, text)] : []);
    return make("li", {}, make("a", { href },
      make("strong", {}, card.title ?? [card.root, card.company].filter(Boolean).join(": ")),
      ...(card.listed ? line("", MESSAGES.listed) : line("ab-result-note", card.note)),
      ...line("", card.delivers && `Delivers ${card.delivers}`),
      ...line("", card.excerpt),
      ...line("ab-result-source", card.listed ? `Memo #${card.listed}, ${card.date}` : card.page ?? [card.kind, card.date].filter(Boolean).join(", ")),
    ));
  }

  function cause({ path, cause }) {
    const { causes } = MESSAGES;
    if (location.protocol === "file:") return causes.disk;
    return path ? (causes[cause] ?? causes.status)(path, cause) : causes.script;
  }

  function statusFor({ cards, more, lacks, meant, message, partial, error }) {
    const sentences = [message || (lacks && MESSAGES.lacks[lacks.kind](lacks.name)), meant && MESSAGES.meant(meant), partial && !message && MESSAGES.partial];
    const parts = [sentences.filter(Boolean).join(" ") || `${MESSAGES.count(cards.length, more)}.`];
    if (lacks?.kind === "memo") parts.push(" ", make("a", { href: `${OCC}infomemos?number=${lacks.name.slice(1)}` }, MESSAGES.occMemo));
    else if (lacks && !["record", "words"].includes(lacks.kind)) parts.push(" ", make("a", { href: OCC }, MESSAGES.occ));
    return error ? [...parts, ` ${MESSAGES.namesOnly} ${cause(error)}`] : parts;
  }

  /** A header leaves the box more or less room, by its theme and the screen. */
  function fitPlaceholder() {
    const style = getComputedStyle(input), pen = make("canvas").getContext("2d");
    const room = input.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight) - CLEAR_BUTTON;
    pen.font = `${style.fontSize} ${style.fontFamily}`;
    input.placeholder = MESSAGES.placeholders.find((text) => pen.measureText(text).width <= room) ?? MESSAGES.placeholders.at(-1);
  }

  let latest = 0, limit = PAGE, inPages = false, pending = Promise.resolve();

  /** Gives what it found, or nothing if it failed or a later search has begun. */
  async function search(pause = 0) {
    const query = input.value.trim(), turn = ++latest;
    panel.hidden = !query;
    panel.ariaBusy = String(Boolean(query));
    if (!query) return show([], []);
    await new Promise((resolve) => setTimeout(resolve, pause));
    if (turn !== latest) return;
    try {
      const [{ results }, { address }] = await modules();
      const found = await results(query, limit, inPages);
      if (turn !== latest) return;
      show(found.cards.map((card) => item(card, address(card))), statusFor(found), found);
      return found;
    } catch (error) {
      if (turn === latest) show([], [`${MESSAGES.failed} ${cause(error)} `, make("a", { href: new URL("../../browse/", here) }, MESSAGES.browse)]);
      if (!error.path) console.error(error);
    }
  }

  function show(items, message, found = {}) {
    if (panel.contains(document.activeElement)) input.focus();
    list.replaceChildren(...items);
    status.replaceChildren(...message);
    status.classList.toggle("ab-search-notice", Boolean(found.lacks || found.meant || found.message || found.partial || found.error || !items.length));
    more.hidden = !found.more;
    offer.hidden = !found.offer;
    panel.ariaBusy = "false";
  }

  function start(pause) {
    [limit, inPages] = [PAGE, false];
    panel.scrollTop = 0;
    pending = search(pause);
  }

  function fill(text) {
    input.value = text.slice(0, input.maxLength);
    input.focus();
    start();
  }

  /** Searches again, and goes to the result at `index`. */
  async function widen(index) {
    if (await (pending = search())) list.children[index]?.firstChild.focus();
  }

  new ResizeObserver(fitPlaceholder).observe(input);
  input.addEventListener("focus", () => {
    modules().then(([, { contents }]) => contents()).catch(() => {}); // a search reports the failure
    panel.hidden = !input.value.trim();
  });
  input.addEventListener("click", () => (panel.hidden = !input.value.trim()));
  input.addEventListener("input", () => start(PAUSE));
  more.addEventListener("click", () => {
    limit += PAGE;
    widen(list.children.length);
  });
  offer.addEventListener("click", () => {
    inPages = true;
    widen(0);
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    panel.hidden = !input.value.trim();
    // The list may still be that of an earlier keystroke, and a failed search deserves another try.
    const turn = latest;
    const found = (await pending) ?? (turn === latest && await (pending = search()));
    const first = found && list.querySelector("a");
    if (first) found.sure ? first.click() : first.focus();
  });
  form.addEventListener("click", (event) => {
    // Instant navigation would not start the calculator anew for a link that differs only in its query.
    event.stopPropagation();
    if (event.target.closest("a") && !(event.ctrlKey || event.metaKey)) panel.hidden = true;
  });
  form.addEventListener("keydown", (event) => {
    event.stopPropagation(); // themes have shortcuts of one letter
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      panel.hidden = !input.value.trim();
      const stops = [input, ...list.querySelectorAll("a"), ...panel.querySelectorAll("button:not([hidden])")];
      (stops[stops.indexOf(document.activeElement) + step] ?? (list.children.length ? null : status.querySelector("a")))?.focus();
    } else if (event.key === "Escape" && !panel.hidden) {
      event.preventDefault(); // or the browser empties the box too
      input.focus();
      panel.hidden = true;
    }
  });
  document.addEventListener("focusin", (event) => form.contains(event.target) || (panel.hidden = true));
  // In the capturing phase, these come before the theme's own listeners.
  document.addEventListener("click", (event) => {
    if (form.contains(event.target) || event.target.id === "__search") return;
    const example = event.target.closest?.("[data-search]");
    panel.hidden = true;
    if (!example?.dataset.search || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    event.stopPropagation();
    fill(example.dataset.search);
  }, true);
  document.addEventListener("keydown", (event) => {
    const typing = event.target.isContentEditable || event.target.closest?.("input, textarea, select");
    if (event.key !== "/" || typing || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    input.focus();
    input.select();
  }, true);

  let arrivedAt;

  function place() {
    const [name, selector, next] = PLACES.find(([, selector]) => document.querySelector(selector));
    const parent = document.querySelector(selector);
    if (form.parentNode !== parent) parent.insertBefore(form, next ? parent.querySelector(`:scope > ${next}`) : null);
    form.dataset.place = name;
    const address = location.pathname + location.search;
    if (address === arrivedAt) return;
    arrivedAt = address;
    const query = new URLSearchParams(location.search).get("q");
    if (query) fill(query);
    else panel.hidden = true;
  }

  function arrive() {
    place();
    // With instant navigation, Material swaps the page's content, the box with it, and runs no script again.
    window.document$?.subscribe(place);
    // Material opens its own, hidden search for `?q=`, which on a phone locks the page.
    const theirs = document.getElementById("__search");
    const close = () => theirs.checked && theirs.click();
    theirs?.addEventListener("change", () => setTimeout(close));
    if (theirs) close();
  }

  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", arrive);
  else arrive();
})();
