import { byId, element, fill, plain } from '../dom.js';
import { control, inputsOf } from './inputs.js';
import { Marks } from './marks.js';
import { part } from './parts.js';
import { keyOf, within, wordOf } from './places.js';
import { solveFor } from './solve-for.js';

/** @type {Place} */
const top = { path: [], prelude: [], owner: '' };

/** The form of a case: a view of its text, made from the descriptions of its inputs. */
export class Form {
  /** The units that new and empty fields start in. @type {System} */
  system = 'si';

  /** Every number on the form that may be unknown. @type {{ input: NumberInput, place: Place, inList: boolean }[]} */
  numbers = [];

  /** Fields that are shown though nothing is stated in them. @type {Set<string>} */
  revealed = new Set();

  /** What a menu took out of the case, by path, so that turning the menu back restores it. @type {Map<string, Content>} */
  setAside = new Map();

  #root = byId('form');
  #solveFor = element('div', { class: 'solve-for' });
  #marks = new Marks();

  /** @type {Answer} */
  #answer = {};

  /** The ID of a control, or the path of a field or part, to focus once the form is next made. @type {string | Path | undefined} */
  #focus;

  /** @param {Forms} forms @param {import('../case/case-text.js').CaseText} text */
  constructor(forms, text) {
    this.forms = forms;
    this.text = text;
    this.#root.addEventListener('focusin', ({ target }) => {
      const help = target instanceof Element && target.getAttribute('aria-description');
      byId('help').textContent = help ? help[0].toUpperCase() + help.slice(1) : '';
    });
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

  /** States what a field already shows, or leaves its key out. @param {Place} place @param {string | undefined} value */
  type({ path, prelude }, value) {
    if (value === undefined) {
      this.revealed.add(keyOf(path));
    }
    this.text.edit([...prelude, { action: value === undefined ? 'remove' : 'set', path, value }], keyOf(path));
  }

  /**
   * Makes edits that change which fields there are.
   * @param {Place | null} place
   * @param {Edit[]} edits
   * @param {string | Path} [focus]
   */
  change(place, edits, focus) {
    this.revealed.forEach(key => key.endsWith('*') || this.revealed.delete(key));
    if (edits.some(({ action, path }) => action !== 'set' && /^\d+$/.test(path.at(-1) ?? ''))) {
      this.setAside.clear();
    }
    this.#focus = focus;
    this.text.edit([...place?.prelude ?? [], ...edits], null);
  }

  /** @param {Path} path */
  putAside(path) {
    const value = this.text.at(path);
    if (value && wordOf(value) !== 'unknown') {
      this.setAside.set(keyOf(path), value);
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
    this.#marks.show(this.#answer);
    document.title = typeof content.title === 'string' ? `${content.title} · Gradeline` : 'Gradeline';
    if (this.#focus || active?.isConnected === false) {
      this.#marks.focus(this.#focus ?? active?.id ?? '', this.#focus ? null : active);
      this.#focus = undefined;
    }
  }

  /** The text has changed, so what was found no longer holds. Faults stay until there is word of them, lest they flicker. */
  outdate() {
    this.#answer = { faults: this.#answer.faults };
  }

  /** @param {Answer} answer */
  show(answer) {
    this.#answer = answer;
    this.#marks.show(answer);
    if (answer.solution) {
      fill(byId('ids'), ...answer.solution.ids.map(({ id }) => new Option(id)));
      fill(byId('result-names'), ...answer.solution.results.map(name => new Option(name)));
    }
    if (answer.solution && answer.solution.system !== this.system) {
      this.system = answer.solution.system;
      this.text.refresh();
    }
  }

  /** @param {Path} path */
  found(path) {
    return this.#answer.solution?.found.find(each => each.path && keyOf(each.path) === keyOf(path));
  }

  /** False if it has no field. @param {Fault} fault */
  focusFault({ path }) {
    return !!path?.length && !this.#root.inert && this.#marks.focus(path, null);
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
      'title', ...'format' in content ? [] : ['format'], ...this.forms.kinds,
      ...'pipeline' in content && !hasSurge ? [] : ['surge'],
    ];
    this.numbers = [];
    this.#marks.fields.clear();
    fill(this.#root,
      element('div', { class: 'lead' }, ...shown('title'), this.#solveFor),
      stated.length === 0 && element('p', { class: 'aside' },
        `Choose New to start, or write one of these in the YAML: ${kinds.map(kind => plain(kind.key)).join(', ')}.`),
      ...stated.map(kind => part(this, kind, content[kind.key], within(top, kind.key), { tools: [] })),
      ...hasSurge ? shown('surge') : [],
      element('div', { class: 'part' },
        element('div', { class: 'head' }, element('h3', {}, 'conditions')),
        inputsOf(this, root, content, top, { handled })));
  }
}
