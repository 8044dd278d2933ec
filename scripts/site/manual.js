// The pages of docs/ as HTML, so that the manual is there wherever the site is.
import { readFileSync, readdirSync } from "node:fs";
import { Marked } from "marked";

/** The pages that the top of each one links to. */
const MAIN_PAGES = { students: "Students", stepping: "Stepping", teachers: "Teachers", exercises: "Exercise files", languages: "Languages", proving: "Proving", jml: "JML", embedding: "Hosting", "command-line": "Command line" };

const markdown = new Marked({
  walkTokens(token) {
    if (token.type === "link") token.href = token.href.replace(/^([\w-]+)\.md/, "$1.html");
  },
  renderer: {
    heading({ tokens, depth, text }) {
      const id = text.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
});

/**
 * @param {string} name
 * @param {string} styles
 * @returns {string}
 */
function page(name, styles) {
  const text = readFileSync(`docs/${name}.md`, "utf8");
  const links = Object.entries(MAIN_PAGES).map(([other, label]) => `<a href="${other}.html"${other === name ? ' aria-current="page"' : ""}>${label}</a>`);
  // What scrolls has to be reachable by keyboard.
  const body = markdown.parse(text, { async: false }).replace(/<(table|pre)>/g, '<$1 tabindex="0">');
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; img-src 'self'">
<title>${/^# (.*)/.exec(text)?.[1]} · Tracewright</title><link rel="icon" href="../icon.svg"><link rel="stylesheet" href="../${styles}">
<header class="masthead"><div><a class="brand" href="../index.html">Tracewright</a><nav class="views" aria-label="Manual">${links.join("")}</nav></div></header>
<main class="manual">${body}</main></html>
`;
}

/**
 * @param {string} styles the path of the site's style sheet
 * @returns {[string, string][]} each page's path and text
 */
export function manualPages(styles) {
  const names = readdirSync("docs").filter((file) => file.endsWith(".md")).map((file) => file.slice(0, -".md".length));
  return names.map((name) => [`manual/${name}.html`, page(name, styles)]);
}
