// Shows the working as the report sets it out. The server sends a report that has nothing else, and this shows its body in its own style.
import { cellsOf, copyButton } from '../copying.js';
import { byId, element, fill } from '../dom.js';
import { ask } from '../server.js';

// Characters of markup. A browser takes seconds to lay out more, and would do so at each keystroke.
const longest = 3_000_000;

// All that is taken from the markup. Nothing here can run a script, load a file or lead elsewhere.
const tags = new Set([
  'b', 'br', 'caption', 'code', 'div', 'em', 'h2', 'h3', 'h4', 'i', 'li', 'ol', 'p', 'section', 'small', 'span', 'strong', 'sub', 'sup',
  'table', 'tbody', 'td', 'tfoot', 'th', 'thead', 'tr', 'ul', 'wbr',
  'math', 'mfrac', 'mi', 'mn', 'mo', 'mrow', 'msqrt', 'msub', 'msup', 'mtext',
]);
const attributes = ['class', 'colspan', 'displaystyle', 'form', 'lspace', 'mathvariant', 'rowspan', 'rspace', 'scope'];

// It lets a text reach the parser, whose document is inert and is only read.
const parsing = /** @type {any} */ (window).trustedTypes?.createPolicy('working', { createHTML: (/** @type {string} */ text) => text });

// What differs from paper. The report's style comes first.
const onScreen = `
  :host { display: block; overflow-wrap: anywhere; container-type: inline-size; }
  h2:first-of-type { display: none; }
  h2 { font-size: 15px; }
  .working .step { grid-template-columns: 140px minmax(0, 1fr); }
  @container (width < 440px) { .working .step { display: block; } }
  .copyable { position: relative; }
  .copyable caption { padding-right: 60px; }
  .copy {
    position: absolute; top: 2px; right: 0; z-index: 1; height: 22px; padding: 0 8px; border: 1px solid #c3ccd6; border-radius: 6px;
    background: #fff; color: var(--accent); font: inherit; font-size: 12px; cursor: pointer;
  }`;

export class Working {
  // The shadow keeps the report's style and the page's apart.
  #root = byId('working').attachShadow({ mode: 'open' });
  #style = new CSSStyleSheet();

  constructor() {
    this.#root.adoptedStyleSheets = [this.#style];
  }

  clear() {
    this.#root.replaceChildren();
  }

  /** @param {string} text Of a case that has a solution. @param {AbortSignal} signal */
  async show(text, signal) {
    const markup = await (await ask('case/working', text, signal)).text();
    if (markup.length > longest) {
      this.#root.replaceChildren(element('p', {}, 'The working is too long to show here. The report has it.'));
      return;
    }

    const report = new DOMParser().parseFromString(parsing?.createHTML(markup.replace(/<style>.*<\/style>/s, '')) ?? markup, 'text/html');
    const style = /<style>(.*)<\/style>/s.exec(markup)?.[1] ?? '';
    this.#style.replaceSync(style.replaceAll(':root', ':host') + onScreen);
    report.querySelector('.first-page')?.remove();
    this.#root.replaceChildren(...[...report.querySelector('main')?.childNodes ?? []].flatMap(rebuilt));
    for (const table of this.#root.querySelectorAll('table')) {
      const holder = table.closest('.scroll') ?? table;
      if (table.tHead) {
        const copyable = element('div', { class: 'copyable' });
        holder.replaceWith(copyable);
        fill(copyable, copyButton(table.caption?.textContent ?? 'table', () => cellsOf(table)), holder);
      }
    }
  }
}

/**
 * An element that is not listed gives up its content.
 * @param {Node} node
 * @returns {(Element | string)[]}
 */
function rebuilt(node) {
  if (!(node instanceof Element)) {
    return node instanceof Text ? [node.data] : [];
  }
  const children = [...node.childNodes].flatMap(rebuilt);
  if (!tags.has(node.localName)) {
    return children;
  }
  const made = document.createElementNS(node.namespaceURI, node.localName);
  attributes.filter(name => node.hasAttribute(name)).forEach(name => made.setAttribute(name, node.getAttribute(name) ?? ''));
  children.forEach(child => made.append(child));
  return [made];
}
