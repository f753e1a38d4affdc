import { element } from '../dom.js';
import { keyOf, nameOf, wordOf } from './places.js';

/** @typedef {import('./form.js').Form} Form */
/** @typedef {{ input: NumberInput, place: Place, inList: boolean }} NumberField */

/** The case as the last choice left it; null while that choice is being made. @type {string | null} */
let textAfterChoice = '';

/**
 * A menu for each unknown. The input that was unknown takes the value that was found for it, so the case stays in balance.
 * @param {Form} form
 */
export function solveFor(form) {
  const numbers = form.numbers().filter(each => each.input.mayBeUnknown);
  const isUnknown = (/** @type {NumberField} */ each) => wordOf(form.text.at(each.place.path)) === 'unknown';

  // Pipes that are all of unknown diameter share one.
  /** @type {NumberField[][]} */
  const unknowns = [];
  for (const each of numbers.filter(isUnknown)) {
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
    const offered = numbers.filter(each => each === current[0] || !(isUnknown(each) || each.inList));
    const change = () => {
      const chosen = offered[menu.selectedIndex - 1];
      const isBrowsing = textAfterChoice === null || textAfterChoice === form.text.now.text;
      const settled = current;
      current = chosen ? [chosen] : [];
      textAfterChoice = null;
      form.change(null, async () => {
        const values = await Promise.all(settled.map(each => settle(form, each.place, isBrowsing)));
        if (chosen && !form.text.at(chosen.place.path)) {
          form.setAside.set(keyOf(chosen.place.path), { action: 'remove', path: chosen.place.path });
        } else if (chosen) {
          form.putAside(chosen.place.path);
        }
        return [...values.flat(), ...chosen ? [...chosen.place.prelude, set(chosen.place, 'unknown')] : []];
      });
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
 * Gives a value to an input that is unknown no more. One that was only passed over in the menu gets back what the user wrote. With
 * nothing found and nothing written it is left empty, and the case asks for it.
 * @param {Form} form
 * @param {Place} place
 * @param {boolean} isBrowsing
 * @returns {Promise<Edit[]>}
 */
async function settle(form, place, isBrowsing) {
  const written = form.setAside.get(keyOf(place.path));
  const found = isBrowsing && written ? undefined : await form.found(place.path);
  const edit = found ? set(place, found) : written ?? set(place, '');
  form.setAside.set(keyOf(place.path), edit);
  return [...place.prelude, edit];
}

/**
 * @param {Place} place
 * @param {string} value
 * @returns {Edit}
 */
function set({ path }, value) {
  return { action: 'set', path, value };
}
