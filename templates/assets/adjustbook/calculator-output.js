// The calculator's result: the answer and its chart, and the buttons that copy it or a link to it.

import { chartOf } from "./chart-data.js";
import { drawChart } from "./chart.js";
import { copy } from "./clipboard.js";
import { escapeHtml } from "./formats.js";
import { fillBlanks } from "./lines.js";

export const SITE = new URL("../../", import.meta.url);

export class Output {
  constructor(form, messages) {
    Object.assign(this, { form, messages });
    form.addEventListener("click", ({ target }) => target.dataset.copy && this.copy(target.dataset.copy));
  }

  part(selector) { return this.form.querySelector(selector); }

  /** `result` is an answer with the `page`, `memo`, `root` and `query` of its link. With none, there is nothing to copy. */
  show(result, status = result.status) {
    this.result = result;
    // formats.js escapes all but its own few tags.
    this.part(".ab-answer").innerHTML = result?.html ?? "";
    this.part(".ab-status").textContent = status;
    this.part(".ab-copied").textContent = "";
    this.part(".ab-by-hand").hidden = true;
    for (const button of this.form.querySelectorAll("[data-copy]")) button.disabled = !result;
    drawChart(this.part(".ab-chart"), result && chartOf(result.scenario));
  }

  async copy(kind) {
    const { result, messages } = this, { page, memo, root, query } = result;
    const embed = new URL(`embed/?${memo ? `memo=${memo}&` : ""}${query}`, SITE).href, title = fillBlanks(messages.iframeTitle, { root });
    const iframe = `<iframe src="${escapeHtml(embed)}" title="${escapeHtml(title)}" width="100%" height="900" allow="clipboard-write"></iframe>`;
    const text = { link: new URL(`${page}?${query}`, SITE).href, iframe, markdown: result.markdown }[kind] ?? result.text;
    const copied = await copy(text, kind === "html" ? result.html : undefined);
    this.part(".ab-copied").textContent = copied ? messages.copied : messages.byHand;
    Object.assign(this.part(".ab-by-hand"), { value: copied ? "" : text, hidden: copied });
  }
}
