import { notify } from '../dom.js';
import { ask, complain } from '../server.js';
import { keep, recall } from '../storage.js';

/** @typedef {{ name: string, text: string }} Version */

const mostVersions = 100;

// Characters of earlier versions that are kept over a reload. A browser allows a few million in all.
const keptLength = 500_000;

/** The case, as its text and that text's history. The form and the editor both change it, and both follow it. */
export class CaseText {
  /** What the text says; null while it cannot be read. @type {Keys | null} */
  content = null;

  /** @type {Version[]} */ past;
  /** @type {Version[]} */ future = [];
  /** @type {Version} */ now;

  #queue = Promise.resolve();
  #waiting = 0;
  #shapeChanged = false;

  /** Typing in one place is undone as one step. @type {string | null} */
  #typingIn = null;

  /**
   * @param {Version} first For a user who has no work here yet.
   * @param {{ changed(): void, read(shapeChanged: boolean): void }} listener
   */
  constructor(first, listener) {
    const kept = recall('case');
    this.now = kept?.now ?? first;
    this.past = kept?.past ?? [];
    this.listener = listener;
  }

  /** Reads the text anew. */
  refresh() {
    this.edit([], null);
  }

  /** @param {Version} version @param {string | null} [typingIn] */
  replace(version, typingIn = null) {
    this.#record(version, typingIn);
    this.refresh();
  }

  undo() {
    this.#travel(this.past, this.future);
  }

  redo() {
    this.#travel(this.future, this.past);
  }

  /**
   * Edits are made in order, each to the text that the last one left.
   * @param {Edit[]} edits
   * @param {string | null} typingIn The field, for a change that it already shows; null if the form must be made anew.
   */
  edit(edits, typingIn) {
    this.#waiting++;
    this.#shapeChanged ||= typingIn === null;
    this.#queue = this.#queue.then(() => this.#send(edits, typingIn)).catch(error => {
      // The form must not go on showing a value that never reached the case.
      this.#shapeChanged = true;
      complain(error);
    }).then(() => {
      if (--this.#waiting === 0) {
        this.listener.read(this.#shapeChanged);
        this.#shapeChanged = false;
      }
    }).catch(complain);
  }

  /** The case, once every edit so far has been made. */
  async settled() {
    await this.#queue;
    return { name: this.now.name, body: this.now.text };
  }

  /**
   * @param {Path} path
   * @returns {Content | undefined}
   */
  at(path) {
    /** @type {any} */
    let node = this.content;
    for (const step of path) {
      node = typeof node === 'object' ? node?.[step] : undefined;
    }
    return node;
  }

  /** @param {Edit[]} edits @param {string | null} typingIn */
  async #send(edits, typingIn) {
    if (edits.length === 0 && this.#waiting > 1) {
      return;
    }
    const sent = this.now;
    const reply = await (await ask('case/edit', JSON.stringify({ text: sent.text, edits }))).json();
    if (this.now !== sent) {
      return;
    }
    this.content = reply.content;
    if (reply.wasRefused) {
      this.#shapeChanged = true;
      notify('The form cannot change that as it is written. Make the change in the YAML.');
    } else if (edits.length > 0 && reply.text !== sent.text) {
      this.#record({ name: sent.name, text: reply.text }, typingIn);
    }
  }

  /** @param {Version} version @param {string | null} typingIn */
  #record(version, typingIn) {
    if (typingIn === null || typingIn !== this.#typingIn) {
      this.past = [...this.past.slice(1 - mostVersions), this.now];
    }
    this.future = [];
    this.#become(version, typingIn);
  }

  /** @param {Version[]} from @param {Version[]} to */
  #travel(from, to) {
    const version = from.pop();
    if (version) {
      to.push(this.now);
      this.#become(version, null);
      this.refresh();
    }
  }

  /** @param {Version} version @param {string | null} typingIn */
  #become(version, typingIn) {
    this.now = version;
    this.#typingIn = typingIn;
    let length = 0;
    keep('case', { now: version, past: this.past.toReversed().filter(old => (length += old.text.length) < keptLength).reverse() });
    this.listener.changed();
  }
}
