import { notify } from '../dom.js';
import { ask, complain } from '../server.js';
import { keep, recall } from '../storage.js';
import { examplesIn, pathsIn } from './example-marks.js';
import { pressEnded } from './press.js';

/**
 * Its examples are 'all' for a sample that has not been read yet. Those of an earlier content serve while only the YAML is typed in.
 * @typedef {{ name: string, text: string, examples?: Examples | 'all' }} Version
 */

const mostVersions = 100;

// Characters of earlier versions that are kept over a reload. A browser allows a few million in all.
const keptLength = 500_000;

/** The case, as its text and that text's history. The form and the editor both change it, and both follow it. */
export class CaseText {
  /** What the text says; null while it cannot be read. @type {Keys | null} */
  content = null;

  /** The values of that content which the user has yet to replace. @type {Path[]} */
  examples = [];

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
   * @param {Edit[] | (() => Edit[] | Promise<Edit[]>)} edits A function is called in its turn, when the content is up to date.
   * @param {string | null} typingIn The field, for a change that it already shows; null if the form must be made anew.
   */
  edit(edits, typingIn) {
    this.#waiting++;
    this.#shapeChanged ||= typingIn === null;
    this.#queue = this.#queue.then(() => this.#send(edits, typingIn)).catch(error => {
      // The form must not go on showing a value that never reached the case.
      this.#shapeChanged = true;
      complain(error);
    }).then(pressEnded).then(() => {
      if (--this.#waiting === 0) {
        this.listener.read(this.#shapeChanged);
        this.#shapeChanged = false;
      }
    }).catch(complain);
  }

  /** Marks more values, once the text has been read. @param {(content: Keys) => Path[]} choose */
  addExamples(choose) {
    this.#queue = this.#queue.then(() => {
      const paths = this.content ? [...this.examples, ...choose(this.content)] : [];
      if (this.content && paths.length > 0) {
        this.now.examples = { content: this.content, paths };
        this.#keep();
      }
    });
    void this.#queue.then(() => this.refresh());
  }

  /** The user is content with the examples that are left. */
  keepExamples() {
    this.replace({ name: this.now.name, text: this.now.text });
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

  /** @param {Parameters<CaseText['edit']>[0]} asked @param {string | null} typingIn */
  async #send(asked, typingIn) {
    const sent = this.now;
    const edits = Array.isArray(asked) ? asked : await asked();
    if (edits.length === 0 && this.#waiting > 1) {
      return;
    }
    const reply = await (await ask('case/edit', JSON.stringify({ text: sent.text, edits }))).json();
    if (this.now !== sent) {
      return;
    }
    if (reply.wasRefused) {
      this.#shapeChanged = true;
      notify('The form cannot change that as it is written. Make the change in the YAML.');
    }
    const made = reply.wasRefused ? [] : edits;
    this.content = reply.content;
    if (!this.content) {
      return;
    }

    this.examples = sent.examples === 'all' ? pathsIn(this.content, []) : examplesIn(sent.examples, this.content, made);
    const examples = this.examples.length > 0 ? { content: this.content, paths: this.examples } : undefined;
    if (made.length > 0 && reply.text !== sent.text) {
      this.#record({ name: sent.name, text: reply.text, examples }, typingIn);
    } else if (made.length > 0 || sent.examples === 'all') {
      sent.examples = examples;
      this.#keep();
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
    this.#keep();
    this.listener.changed();
  }

  #keep() {
    let length = 0;
    const fits = (/** @type {Version} */ old) => (length += old.text.length + JSON.stringify(old.examples ?? '').length) < keptLength;
    keep('case', { now: this.now, past: this.past.toReversed().filter(fits).reverse() });
  }
}
