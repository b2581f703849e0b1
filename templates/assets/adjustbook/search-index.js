// Fetches the search's files, which generator/search/index.py writes.
// adjustbook version 2

const BOOK = new URL("../../", import.meta.url);
const CONTENTS = "search/edition.json";
const loaded = new Map();

/** `cause` is the host's status, "content" for an answer that is not JSON, or "network" for no answer. */
export class LoadError extends Error {
  constructor(path, cause) {
    super(`${path}: ${cause}`, { cause });
    this.path = path.split("?")[0];
  }
}

async function load(path) {
  const fail = (cause) => Promise.reject(new LoadError(path, cause));
  const response = await fetch(new URL(path, BOOK), { cache: path === CONTENTS ? "no-store" : "default" }).catch(() => fail("network"));
  return response.ok ? response.json().catch((error) => fail(error.name === "SyntaxError" ? "content" : "network")) : fail(response.status);
}

/** Loads once an edition. A failure is forgotten, so that the next search tries again. */
export async function json(path) {
  // With the edition in its address, a file never comes from a cache that an earlier deploy filled.
  const key = path === CONTENTS ? path : `${path}?v=${(await contents()).edition}`;
  if (!loaded.has(key)) loaded.set(key, load(key).catch((error) => { loaded.delete(key); throw error; }));
  return loaded.get(key);
}

export const contents = () => json(CONTENTS);
export const address = (card) => new URL(card.url, BOOK).href;

/** Runs `look`, and again if the site has been deployed anew: a name may then lie in another file. */
export async function onLatestEdition(look) {
  const known = loaded.get(CONTENTS);
  const result = look();
  if (!known) return result;
  const [before, now] = await Promise.allSettled([known, load(CONTENTS), result]);
  if (!now.value || now.value.edition === before.value?.edition) return result;
  loaded.clear();
  loaded.set(CONTENTS, Promise.resolve(now.value));
  return look();
}

/** The file of a table that holds a key. Mirrors shard_of in generator/search/shards.py. */
export async function shardFor(table, key) {
  const code = [...String(key)].reduce((sum, char) => (sum * 131 + char.codePointAt(0)) % 1000003, 0);
  return json(`search/${table}/${code % (await contents()).tables[table]}.json`);
}

/** A table's value for a key, or undefined. */
export async function valueIn(table, key) {
  const shard = await shardFor(table, key);
  return Object.hasOwn(shard, key) ? shard[key] : undefined;
}

/** `{cards, home, listed}` for a root, ticker, CUSIP or memo number. `listed` are the memos known only from OCC's list. */
export async function nameEntry(name) {
  const shard = await shardFor("names", name.replace(/(?<=[A-Z])\d$/, ""));
  return { cards: [], listed: [], ...(Object.hasOwn(shard, name) ? shard[name] : {}) };
}

/** The same for a root, outside a search. One that seems to be lacking may only have moved in a deploy. */
export async function entryFor(root) {
  const entry = await nameEntry(root).catch(() => null);
  return entry?.home ? entry : onLatestEdition(() => nameEntry(root));
}
