import { byId, element } from '../dom.js';

// A quoted text, a comment or a key. It only colors, so it need not be exact.
const token = /((?<=^|[\s[{,])"[^"]*"|(?<=^|\s)#.*|\bunknown\b|(?<=^|[\s{,])[A-Za-z_][\w-]*(?=:(?:\s|$)))/;

/** The YAML: a plain text area, so that typing and screen readers work as ever, over a colored copy with line numbers. */
export class Editor {
  #area = byId('yaml', HTMLTextAreaElement);
  #colors = byId('yaml-colors');

  /** @type {string[]} */
  #lines = [];

  /** @param {(text: string) => void} typed */
  constructor(typed) {
    this.#area.addEventListener('input', () => typed(this.#area.value));

    // The pane scrolls both layers. The text area alone would slip off its colors, as it may try to on a paste.
    this.#area.addEventListener('scroll', () => this.#area.scrollTo(0, 0));
  }

  /** @param {string} text */
  show(text) {
    if (this.#area.value !== text) {
      this.#area.value = text;
    }

    // Only the lines between an unchanged start and an unchanged end are colored again.
    const [old, lines] = [this.#lines, text.split('\n')];
    const shorter = Math.min(old.length, lines.length);
    let [start, end] = [0, 0];
    while (start < shorter && old[start] === lines[start]) {
      start++;
    }
    while (end < shorter - start && old.at(-1 - end) === lines.at(-1 - end)) {
      end++;
    }
    const range = new Range();
    range.setStart(this.#colors, start);
    range.setEnd(this.#colors, old.length - end);
    range.deleteContents();
    const changed = new DocumentFragment();
    lines.slice(start, lines.length - end).forEach(line => changed.append(colored(line)));
    range.insertNode(changed);
    this.#lines = lines;
  }

  /** @param {Fault[]} faults */
  mark(faults) {
    this.#colors.querySelectorAll('.faulty').forEach(line => line.classList.remove('faulty'));
    faults.forEach(fault => this.#colors.children[fault.line - 1]?.classList.add('faulty'));
  }

  /** @param {Fault} fault */
  goTo({ line, column }) {
    const above = this.#lines.slice(0, Math.max(line - 1, 0));
    const place = above.reduce((sum, text) => sum + text.length + 1, Math.max(column - 1, 0));
    this.#area.focus({ preventScroll: true });
    this.#area.setSelectionRange(place, place);
    this.#colors.children[line - 1]?.scrollIntoView({ block: 'center', inline: 'start' });
  }
}

/** @param {string} line */
function colored(line) {
  const kind = (/** @type {string} */ word) =>
    word.startsWith('#') ? 'comment' : word.startsWith('"') ? null : word === 'unknown' ? 'sought' : 'key';
  return element('div', {}, ...line.split(token).map((word, i) => i % 2 ? element('span', { class: kind(word) }, word) : word));
}
