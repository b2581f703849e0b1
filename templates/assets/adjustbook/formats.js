// An answer's paragraphs as plain text, Markdown or HTML. It mirrors generator/answers/formats.py.
// A line is `[label, text]`, and a paragraph is a list of lines.

const LINK = /https:\/\/infomemo\.theocc\.com\/(?:infomemos\?number=[0-9]+|(?!\S))/g;
const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#x27;" };
const same = (text) => text;

export const escapeHtml = (text) => text.replace(/[&<>"']/g, (mark) => ENTITIES[mark]);

export const FORMATS = {
  text: { escape: same, label: same, link: "$&", paragraph: same, join: "\n" },
  markdown: {
    escape: (text) => text.replace(/[\\`*_[\]<>|~]|&(?=#?\w+;)/g, "\\$&"),
    label: (text) => `**${text}**`, link: "<$&>", paragraph: same, join: "  \n",
  },
  html: {
    escape: escapeHtml,
    label: (text) => `<strong>${text}</strong>`, link: '<a href="$&">$&</a>', paragraph: (text) => `<p>${text}</p>`, join: "<br>\n",
  },
};

/** The paragraphs in one of `FORMATS`, without the empty ones. */
export function inFormat(paragraphs, name) {
  const form = FORMATS[name];
  const formatted = ([label, text]) => {
    const line = [label && form.label(form.escape(label)), form.escape(text)].filter(Boolean).join(" ").replace(LINK, form.link);
    return name === "markdown" && !label ? line.replace(/^([0-9]*)([-+#=]|[.)](?= ))/, "$1\\$2") : line;
  };
  return paragraphs.map((lines) => lines.map(formatted).join(form.join)).filter(Boolean).map(form.paragraph).join("\n\n");
}
