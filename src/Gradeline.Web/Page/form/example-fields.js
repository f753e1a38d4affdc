import { byId, notify } from '../dom.js';
import { counted } from '../results.js';
import { leavesOf } from './leaves.js';
import { keyOf, wordOf } from './places.js';

/** Shows which numbers and choices are still examples: at their fields, and as a count beside the answer. */
export class ExampleFields {
  /** @type {Path[]} */
  #paths = [];

  /** The ID of the control that the search for them has reached. */
  #reached = '';

  /** @param {HTMLElement} root @param {import('./marks.js').Marks} marks */
  constructor(root, marks) {
    this.root = root;
    this.marks = marks;
  }

  /** Titles, IDs and types are not counted, since they decide no number. @param {Forms} forms @param {Keys} content @param {Path[]} all */
  count(forms, content, all) {
    const marked = new Set(all.map(keyOf));
    const isData = (/** @type {Leaf} */ { input, value }) => ['number', 'choice'].includes(input.kind) && wordOf(value) !== 'unknown';
    const leaves = marked.size > 0 ? leavesOf(forms, content) : [];
    this.#paths = leaves.filter(leaf => marked.has(keyOf(leaf.path)) && isData(leaf)).map(leaf => leaf.path);
    byId('examples').hidden = this.#paths.length === 0;
    byId('example-count').textContent = `This case still has ${counted(this.#paths.length, 'example value')}.`;
  }

  /** Clears any earlier notice if there are none. @param {string} download What is about to leave the page with them. */
  warn(download) {
    const count = this.#paths.length;
    notify(count === 0 ? '' : `The ${download} has ${counted(count, 'example value')}, which it does not mark.`);
  }

  mark() {
    this.#paths.forEach(path => this.marks.tag(path, 'example', ''));
  }

  /** Goes on down the form from the last one that it went to. */
  focusNext() {
    const marked = [...this.root.querySelectorAll('[data-example]')];
    const last = document.getElementById(this.#reached);
    const next = marked.find(field => last?.compareDocumentPosition(field) === Node.DOCUMENT_POSITION_FOLLOWING) ?? marked[0];
    this.#reached = next?.querySelector('.control > *')?.id ?? '';
    this.marks.focus(this.#reached || (this.#paths[0] ?? []), null);
  }
}
