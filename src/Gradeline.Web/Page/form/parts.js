import { element } from '../dom.js';
import { examplePart } from './examples.js';
import { asWritten } from './fields.js';
import { inputsOf } from './inputs.js';
import { isKeys, keyOf, wordOf } from './places.js';
import { idField } from './renaming.js';
import { moreButton } from './tab-order.js';

/** @typedef {import('./form.js').Form} Form */

/**
 * A group of keys: an element of a list, a fluid, a section or a whole kind of case.
 * @param {Form} form
 * @param {PartInput} input
 * @param {Content | undefined} value
 * @param {Place} place
 * @param {{ heading?: HTMLElement, tools: HTMLElement[], position?: number }} options Position is its place in a list, from 1.
 */
export function part(form, input, value, place, { heading, tools, position }) {
  const wordKey = input.shorthand ?? (input.hasId ? 'type' : null);
  if (Array.isArray(value) || (typeof value === 'string' && (!wordKey || value.startsWith('*')))) {
    return asWritten(form, value, place);
  }

  const isWord = typeof value === 'string' && wordKey !== null;
  const keys = isWord ? { [wordKey]: value } : isKeys(value) ? value : {};
  const types = form.typesOf(input);
  const type = types.length === 1 ? types[0] : types.find(each => each.name === wordOf(keys.type));
  const isKind = place.path.length === 1 && form.forms.kinds.includes(input.key);
  const name = () => {
    const id = form.text.at([...place.path, 'id']);
    return typeof id === 'string' ? id
      : position ? `${type?.label ?? input.label} #${position}`
      : [place.owner(), input.label].filter(Boolean).join(' ');
  };

  /** @type {Place} */
  const inner = {
    path: place.path,
    prelude: isWord ? [...place.prelude, { action: 'wrap', path: place.path, value: wordKey }] : place.prelude,
    owner: isKind ? () => '' : name,
  };
  const id = input.hasId && idField(form, typeof keys.id === 'string' ? keys.id : '', inner);
  const handled = [...types.length > 1 ? ['type'] : [], ...input.hasId ? ['id'] : []];
  return form.register(place, element('div', { 'class': `part wide ${position ? 'card' : ''}`, 'role': 'group', 'aria-label': name() },
    element('div', { class: 'head' },
      (position !== undefined || isKind || place.path[0] === 'surge') && moreButton(name()),
      position ? element('span', { class: 'position' }, String(position)) : heading ?? element('h3', {}, input.label),
      types.length > 1 ? typeMenu(form, input, type, keys, inner) : position !== undefined && element('b', {}, types[0].label),
      id,
      element('span', { class: 'tools' }, ...tools)),
    type && inputsOf(form, type, keys, inner, { handled, showsAll: isKind || keyOf(place.path) === 'project' })));
}

/**
 * @param {Form} form
 * @param {PartInput} input
 * @param {PartType | undefined} type
 * @param {Keys} keys
 * @param {Place} place
 */
function typeMenu(form, input, type, keys, place) {
  const types = form.typesOf(input);
  const change = () => {
    const next = types.find(each => each.name === menu.value);
    if (!next) {
      return;
    }

    // What both types take stays, and so does anything that neither knows.
    const now = form.text.at(place.path);
    const dropped = type?.inputs.filter(old => !next.inputs.some(each => each.key === old.key)) ?? [];
    const pathOf = (/** @type {string} */ key) => [...place.path, key];
    const restored = next.inputs.filter(({ key }) => !type?.inputs.some(old => old.key === key))
      .flatMap(({ key }) => form.setAside.get(keyOf(pathOf(key))) ?? []);
    const stated = { ...Object.fromEntries(restored.map(({ path, value }) => [path.at(-1), value])), ...isKeys(now) ? now : {} };
    const added = Object.entries(examplePart(form, input, next, stated));
    dropped.forEach(({ key }) => form.putAside(pathOf(key)));
    type = next;
    form.change(place, [
      ...added.map(([key, value]) => /** @type {Edit} */ ({ action: 'set', path: pathOf(key), value, isExample: true })),
      ...restored,
      ...dropped.map(({ key }) => /** @type {Edit} */ ({ action: 'remove', path: pathOf(key) })),
    ]);
  };
  const menu = element('select',
    { 'id': `type:${keyOf(place.path)}`, 'class': 'type', 'aria-label': 'type', 'aria-description': type?.help, change },
    !type && new Option(typeof keys.type === 'string' ? keys.type : 'type?', ''),
    ...types.map(each => new Option(each.label, each.name, false, each === type)));
  return menu;
}
