import { element, plain } from '../dom.js';
import { keyOf, wordOf } from './places.js';

/** @typedef {import('./form.js').Form} Form */
/** @typedef {Form['numbers'][number]} NumberField */

/** The case as the last choice left it; null while that choice is being made. @type {string | null} */
let textAfterChoice = '';

/**
 * A menu for each unknown. The input that was unknown takes the value that was found for it, so the case stays in balance.
 * @param {Form} form
 */
export function solveFor(form) {
  const isUnknown = (/** @type {NumberField} */ each) => wordOf(form.text.at(each.place.path)) === 'unknown';

  // Pipes that are all of unknown diameter share one.
  /** @type {NumberField[][]} */
  const unknowns = [];
  for (const each of form.numbers.filter(isUnknown)) {
    const shared = each.input.isShared && unknowns.find(([other]) => other.input.isShared && other.input.key === each.input.key);
    if (shared) {
      shared.push(each);
    } else {
      unknowns.push([each]);
    }
  }
  if (unknowns.length === 0 || (unknowns.length === 1 && form.text.at(['target']))) {
    unknowns.push([]);
  }

  return unknowns.map((current, i) => {
    const offered = form.numbers.filter(each => each === current[0] || !(isUnknown(each) || each.inList));
    const change = () => {
      const chosen = offered[menu.selectedIndex - 1];
      const isBrowsing = textAfterChoice === null || textAfterChoice === form.text.now.text;
      const edits = [...current.flatMap(each => settle(form, each, isBrowsing)), ...chosen ? set(chosen.place, 'unknown') : []];
      if (chosen) {
        form.putAside(chosen.place.path);
      }
      current = chosen ? [chosen] : [];
      textAfterChoice = null;
      form.change(null, edits);
      void form.text.settled().then(({ body }) => textAfterChoice = body);
    };
    const menu = element('select', { 'id': `solve-for:${i}`, 'aria-description': 'the input to find; any one number will do', change },
      new Option('nothing', ''),
      ...offered.map(each => new Option(nameOf(each), keyOf(each.place.path), false, each === current[0])));
    return element('div', { class: 'field' },
      element('label', { for: menu.id }, i === 0 ? 'solve for' : 'and for'), element('div', { class: 'control' }, menu));
  });
}

/**
 * Gives a value to an input that is unknown no more. One that was only passed over in the menu gets back what the user wrote.
 * @param {Form} form
 * @param {NumberField} field
 * @param {boolean} isBrowsing
 */
function settle(form, { input, place }, isBrowsing) {
  const [written, found] = [form.setAside.get(keyOf(place.path)), form.found(place.path)?.typed];
  const value = (isBrowsing ? written ?? found : found ?? written) ?? (input.default ?? input.example)[form.system];
  form.setAside.set(keyOf(place.path), value);
  return set(place, value);
}

/**
 * @param {Place} place
 * @param {Content} value
 * @returns {Edit[]}
 */
function set({ path, prelude }, value) {
  return [...prelude, { action: 'set', path, value }];
}

/** @param {NumberField} field */
function nameOf({ input, place }) {
  return (place.owner && `${place.owner}: `) + plain(input.key);
}
