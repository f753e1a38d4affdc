import { choose } from '../chooser.js';
import { byId, element, fill } from '../dom.js';
import { markDoubts } from './doubts.js';
import { ExampleFields } from './example-fields.js';
import { control, inputsOf } from './inputs.js';
import { idsIn } from './leaves.js';
import { Marks } from './marks.js';
import { part } from './parts.js';
import { catchCells } from './pasting.js';
import { keyOf, nameOf, within, wordOf } from './places.js';
import { solveFor } from './solve-for.js';
import { moreButton, TabOrder } from './tab-order.js';

/** @type {Place} */
const top = { path: [], prelude: [], owner: () => '' };

// Milliseconds that a change of unknown waits for the solve in hand. Every later edit waits behind it.
const longestWait = 5000;

/** The form of a case: a view of its text, made from the descriptions of its inputs. */
export class Form {
  /** The units that new and empty fields start in. @type {System} */
  system = 'si';

  /** Every field on the form. @type {{ input: Leaf['input'], place: Place, inList: boolean }[]} */
  shown = [];

  /** Fields that are shown though nothing is stated in them. @type {Set<string>} */
  revealed = new Set();

  /** For each path that a menu changed, the edit that restores it when the menu is turned back. @type {Map<string, Edit>} */
  setAside = new Map();

  #root = byId('form');
  #solveFor = element('div', { class: 'solve-for' });
  #marks = new Marks();
  #tabOrder = new TabOrder(this.#root);

  examples = new ExampleFields(this.#root, this.#marks);

  /** @type {Answer} */
  #answer = {};

  /** Those that wait for the answer to the text as it stands; null once it has come. @type {(() => void)[] | null} */
  #waiting = [];

  /** What came of the last paste or renaming. @type {{ path: Path, text: string, isFault: boolean, isSeen: boolean } | null} */
  #remark = null;

  /** Those of the last solution, among them the ones that were made up. @type {Solution['ids']} */
  #ids = [];

  /** The ID of a control, or the path of a field or part, to focus once the form is next made. @type {string | Path | undefined} */
  #focus;

  /** @param {Forms} forms @param {import('../case/case-text.js').CaseText} text */
  constructor(forms, text) {
    this.forms = forms;
    this.text = text;
    this.#root.addEventListener('focusin', ({ target }) => {
      const help = target instanceof Element && target.getAttribute('aria-description');
      const key = target instanceof HTMLElement && target.dataset.key;
      fill(byId('help'), key && element('code', {}, key), help && help[0].toUpperCase() + help.slice(1));
    });
    catchCells(this, this.#root, null);
  }

  numbers() {
    return this.shown.flatMap(({ input, place, inList }) => input.kind === 'number' ? [{ input, place, inList }] : []);
  }

  /** @param {PartInput} input */
  typesOf(input) {
    return input.types.map(index => this.forms.types[index]);
  }

  /** Notes where the faults of a place are shown. @param {Place} place @param {HTMLElement} made */
  register(place, made) {
    this.#marks.fields.set(keyOf(place.path), made);
    return made;
  }

  /**
   * States what a field already shows, or leaves its key out.
   * @param {Place} place
   * @param {string | undefined} value
   * @param {boolean} isSameNumber An example in another unit is still an example.
   */
  type({ path, prelude }, value, isSameNumber) {
    if (value === undefined) {
      this.revealed.add(keyOf(path));
    }
    if (this.#remark?.isFault) {
      this.#remark = null;
    }
    const action = value === undefined ? 'remove' : 'set';
    this.text.edit(() => [...prelude, { action, path, value, isExample: isSameNumber && this.#holdsExample(path) }], keyOf(path));
  }

  /**
   * Makes edits that change which fields there are.
   * @param {Place | null} place
   * @param {Edit[] | (() => Promise<Edit[]>)} edits A function may set values, but not move the items of a list.
   * @param {string | Path} [focus]
   */
  change(place, edits, focus) {
    this.revealed.forEach(key => key.endsWith('*') || this.revealed.delete(key));
    if (Array.isArray(edits) && edits.some(({ action, path }) => action !== 'set' && /^\d+$/.test(path.at(-1) ?? ''))) {
      this.setAside.clear();
    }
    this.#focus = focus;
    this.#remark = null;
    this.text.edit(async () => [...place?.prelude ?? [], ...Array.isArray(edits) ? edits : await edits()], null);
  }

  /** Says something at a field or group, until the form next changes. @param {Path} path @param {string} text @param {boolean} isFault */
  remark(path, text, isFault) {
    this.#remark = { path, text, isFault, isSeen: false };
    if (isFault) {
      this.#mark();
    }
  }

  /** @param {Path} path */
  putAside(path) {
    const value = this.text.at(path);
    if (value && wordOf(value) !== 'unknown') {
      this.setAside.set(keyOf(path), { action: 'set', path, value, isExample: this.#holdsExample(path) });
    }
  }

  /** @param {Place} place */
  reveal(place) {
    this.revealed.add(keyOf(place.path));
    this.#focus = place.path;
    this.text.refresh();
  }

  /** The text is about to change by other means, after which a path may lead elsewhere. */
  forget() {
    this.revealed.clear();
    this.setAside.clear();
    this.#remark = null;
  }

  /** Catches up with the text. @param {boolean} shapeChanged */
  follow(shapeChanged) {
    const { content } = this.text;
    const active = document.activeElement;
    this.#root.inert = !content;
    byId('form-paused').hidden = !!content;
    if (!content) {
      return;
    }
    if (shapeChanged) {
      this.#make(content);
    }
    fill(this.#solveFor, ...solveFor(this));
    fill(byId('node-names'), ...idsIn(this.text.at(['network', 'nodes'])).map(id => new Option(id)));
    this.examples.count(this.forms, content, this.text.examples);
    this.#mark();
    document.title = typeof content.title === 'string' ? `${content.title} · Gradeline` : 'Gradeline';
    if (this.#focus || active?.isConnected === false) {
      this.#marks.focus(this.#focus ?? active?.id ?? '', this.#focus ? null : active);
      this.#focus = undefined;
    }
  }

  /** The text has changed, so what was found no longer holds. Faults stay until there is word of them, lest they flicker. */
  outdate() {
    this.#answer = { faults: this.#answer.faults };
    this.#waiting ??= [];
  }

  /** @param {Answer} answer */
  show(answer) {
    this.#answer = answer;
    this.#waiting?.forEach(resume => resume());
    this.#waiting = null;
    this.#mark();
    if (answer.solution) {
      this.#ids = answer.solution.ids;
      fill(byId('element-names'), ...answer.solution.ids.map(({ id }) => new Option(id)));
      fill(byId('result-names'), ...answer.solution.results.map(name => new Option(name)));
    }
    if (answer.solution && answer.solution.system !== this.system) {
      this.system = answer.solution.system;
      this.text.refresh();
    }
  }

  /** @param {Answer} answer */
  isAnsweredBy(answer) {
    return this.#answer === answer;
  }

  /** The value of an unknown, as it would be typed, once the solve in hand has ended; undefined if there is none. @param {Path} path */
  async found(path) {
    if (this.#waiting) {
      await new Promise(resolve => {
        this.#waiting?.push(() => resolve(null));
        setTimeout(resolve, longestWait);
      });
    }
    return this.#answer.solution?.found.find(each => each.path && keyOf(each.path) === keyOf(path))?.typed;
  }

  /** The ID that an element which states none is known by; empty if the case has not been solved. @param {Path} path That of its ID. */
  madeUpId(path) {
    return this.#ids.find(each => keyOf(each.path ?? []) === keyOf(path))?.id ?? '';
  }

  /** Asks for a field by its name, and puts the cursor in it. */
  async goTo() {
    const fields = this.shown.filter(each => !each.inList || /\/0\/0$/.test(keyOf(each.place.path)));
    const chosen = await choose('Go to', fields.map(each =>
      ({ group: each.place.owner() || 'case', name: nameOf(each), help: String(this.text.at(each.place.path) ?? ''), value: each })));
    if (chosen) {
      this.#marks.focus(chosen.place.path, null);
    }
  }

  /** False if it has no field. @param {Fault} fault */
  focusFault({ path }) {
    return !!path?.length && !this.#root.inert && this.#marks.focus(path, null);
  }

  /** @param {Path} path */
  #holdsExample(path) {
    return this.text.examples.some(each => `${keyOf(each)}/`.startsWith(`${keyOf(path)}/`));
  }

  #mark() {
    this.#marks.show(this.#answer);
    this.examples.mark();
    markDoubts(this, this.#marks);
    if (this.#remark) {
      const { path, text, isFault, isSeen } = this.#remark;
      const note = this.#marks.note(path, element('p', { class: `message ${isFault ? '' : 'account'}`, role: 'status' }, text));

      // The head of a long list may be far above the box that was pasted in.
      if (!isSeen) {
        note.scrollIntoView({ block: 'nearest' });
        this.#remark.isSeen = true;
      }
    }
  }

  /** @param {Keys} content */
  #make(content) {
    const [root] = this.forms.types;
    const input = (/** @type {string} */ key) => root.inputs.filter(each => each.key === key);
    const shown = (/** @type {string} */ key) => input(key).map(each => control(this, each, content[key], within(top, key)));
    const kinds = root.inputs.filter(each => each.kind === 'part').filter(each => this.forms.kinds.includes(each.key));
    const stated = kinds.filter(kind => kind.key in content);

    // Only a pipeline is offered a surge. One that is stated has its own heading, as a kind has.
    const hasSurge = 'surge' in content;
    const handled = [
      'title', 'project', ...'format' in content ? [] : ['format'], ...this.forms.kinds,
      ...'pipeline' in content && !hasSurge ? [] : ['surge'],
    ];
    this.shown = [];
    this.#marks.fields.clear();
    const project = 'project' in content ? { project: content.project } : {};
    const titleBlock = inputsOf(this, { ...root, inputs: input('project') }, project, top, { handled: [] });
    fill(this.#root,
      element('div', { class: 'lead' }, ...shown('title'), titleBlock, this.#solveFor),
      stated.length === 0 && element('p', { class: 'aside' },
        `Choose New to start, or write one of these in the YAML: ${kinds.map(kind => kind.key).join(', ')}.`),
      ...stated.map(kind => part(this, kind, content[kind.key], within(top, kind.key), { tools: [] })),
      ...hasSurge ? shown('surge') : [],
      element('div', { class: 'part' },
        element('div', { class: 'head' }, moreButton('the conditions'), element('h3', {}, 'conditions')),
        inputsOf(this, root, content, top, { handled })));
    this.#tabOrder.reset();
  }
}
