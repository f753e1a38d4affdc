// Lays out the inputs of a part. With parts.js and lists.js, it makes a form from any description.
import { element } from '../dom.js';
import { exampleOf } from './examples.js';
import { asWritten, field, signButton } from './fields.js';
import { list, row } from './lists.js';
import { part } from './parts.js';
import { catchCells } from './pasting.js';
import { keyOf, within, wordOf } from './places.js';

/** @typedef {import('./form.js').Form} Form */

/**
 * What is stated or needed, then a button for each input that may be added.
 * @param {Form} form
 * @param {PartType} type
 * @param {Keys} keys
 * @param {Place} place
 * @param {{ handled: string[], showsAll?: boolean }} options The keys that are shown elsewhere, and whether to hide no field.
 */
export function inputsOf(form, type, keys, place, { handled, showsAll = false }) {
  const shown = [];
  const offered = [];
  for (const input of type.inputs.filter(each => !handled.includes(each.key))) {
    const here = within(place, input.key);
    const group = type.alternatives.find(each => each.keys.includes(input.key));
    const rivals = type.inputs.filter(each => group?.keys.includes(each.key));
    const isUsed = (/** @type {Input} */ each) => each.key in keys || form.revealed.has(keyOf(within(place, each.key).path));
    const standsForGroup = input === rivals[0] && !rivals.some(isUsed);
    const isNeeded = input.required || (standsForGroup && !group?.isOptional);
    if (isUsed(input) || isNeeded || (showsAll && isSingle(input) && (!group || standsForGroup))) {
      const open = rivals.filter(each => each === input || !(each.key in keys));
      const heading = open.length > 1 ? rivalMenu(form, input, open, place) : undefined;
      const made = control(form, input, keys[input.key], here, heading);
      shown.push(input.kind === 'number' ? takingCurve(form, made, input, rivals, place) : made);
    } else if (!group || (group.isOptional && standsForGroup)) {
      // The others of a group are in the menu of its first.
      offered.push(offer(form, input, here));
    }
  }

  const strays = Object.keys(keys).filter(key => !handled.includes(key) && !type.inputs.some(input => input.key === key));
  return element('div', { class: 'fields' },
    ...shown.filter(each => !each.classList.contains('list')),
    offered.length > 0 && element('div', { class: 'offered' }, ...offered),
    ...strays.map(key => asWritten(form, keys[key], within(place, key))),
    ...shown.filter(each => each.classList.contains('list')));
}

/**
 * @param {Form} form
 * @param {Input} input
 * @param {Content | undefined} value
 * @param {Place} place
 * @param {HTMLElement} [heading]
 * @returns {HTMLElement}
 */
export function control(form, input, value, place, heading) {
  const remove = () => form.change(place, [{ action: 'remove', path: place.path }]);
  const tools = () => input.required || value === undefined
    ? []
    : [signButton('×', `Remove ${input.label}`, `remove:${keyOf(place.path)}`, remove)];
  switch (input.kind) {
    case 'part':
      return part(form, input, value, place, { heading, tools: tools() });
    case 'list':
      return list(form, input, value, place, { heading, tools: tools() });
    case 'row':
      return row(form, input, value, place, true);
    default:
      return typeof value === 'object' && value !== null ? asWritten(form, value, place) : field(form, input, value, place, { heading });
  }
}

/**
 * Columns that are pasted on a pump's head or efficiency turn it into a curve.
 * @param {Form} form
 * @param {HTMLElement} made
 * @param {NumberInput} input
 * @param {Input[]} rivals
 * @param {Place} place
 */
function takingCurve(form, made, input, rivals, place) {
  const curve = rivals.filter(rival => rival.kind === 'list').find(rival => rival.item.kind === 'row');
  if (!curve) {
    return made;
  }
  /** @type {Edit} */
  const rename = { action: 'rename', path: within(place, input.key).path, value: curve.key };
  return catchCells(form, made, { input: curve, place: { ...within(place, curve.key), prelude: [...place.prelude, rename] } });
}

/** Whether one box or menu holds it. @param {Input} input */
function isSingle(input) {
  return input.kind === 'list' ? ['number', 'choice'].includes(input.item.kind) : input.kind !== 'part' && input.kind !== 'row';
}

/** @param {Form} form @param {Input} input @param {Place} place */
function offer(form, input, place) {
  const add = () => isSingle(input) && input.kind !== 'flag'
    ? form.reveal(place)
    : form.change(place, [{ action: 'set', path: place.path, value: exampleOf(form, input), isExample: true }], place.path);
  const name = input.label;
  return element('button', { 'aria-label': `Add ${name}`, 'aria-description': input.help, 'click': add }, `+ ${name}`);
}

/**
 * A label that is a menu of the ways to state one thing, such as roughness or material.
 * @param {Form} form
 * @param {Input} input
 * @param {Input[]} rivals
 * @param {Place} place
 */
function rivalMenu(form, input, rivals, place) {
  const change = () => {
    const rival = rivals[menu.selectedIndex];
    const [old, path] = [within(place, input.key).path, within(place, rival.key).path];
    const staysUnknown = wordOf(form.text.at(old)) === 'unknown' && rival.kind === 'number' && rival.mayBeUnknown;
    form.putAside(old);
    input = rival;
    form.change(place, [
      { action: 'rename', path: old, value: rival.key },
      staysUnknown
        ? { action: 'set', path, value: 'unknown' }
        : form.setAside.get(keyOf(path)) ?? { action: 'set', path, value: exampleOf(form, rival), isExample: true },
    ]);
  };
  const names = rivals.map(rival => rival.label);
  const menu = element('select',
    { 'id': `rivals:${keyOf(place.path)}:${rivals[0].key}`, 'class': 'rivals', 'aria-label': `${names.join(' or ')}?`, change },
    ...rivals.map((rival, i) => new Option(names[i], rival.key, false, rival === input)));
  return menu;
}
