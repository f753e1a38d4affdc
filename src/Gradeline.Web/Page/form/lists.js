import { choose } from '../chooser.js';
import { element, plain } from '../dom.js';
import { csvButton } from './csv-button.js';
import { exampleOf, examplePart } from './examples.js';
import { asWritten, field, signButton } from './fields.js';
import { idsIn } from './leaves.js';
import { part } from './parts.js';
import { catchCells, copyRowsButton, pasteButton } from './pasting.js';
import { closesPath, keyOf, within } from './places.js';

/** @typedef {import('./form.js').Form} Form */

// The form is made anew as the YAML is typed, which a list of thousands would slow.
const mostShown = 60;

/**
 * Items that can be added, moved and removed.
 * @param {Form} form
 * @param {ListInput} input
 * @param {Content | undefined} value
 * @param {Place} place
 * @param {{ heading?: HTMLElement, tools: HTMLElement[], position?: number }} options Position is its place in a list, from 1.
 * @returns {HTMLElement}
 */
export function list(form, input, value, place, { heading, tools, position }) {
  if ((input.item.kind === 'number' || input.item.kind === 'choice') && (typeof value !== 'object' || value === null)) {
    return loneItem(form, input, input.item, value, place, heading);
  }

  // The name of a file stands for no rows here, until the user picks that file.
  const items = input.takesFile && typeof value === 'string' ? [] : value ?? [];
  if (!Array.isArray(items)) {
    return asWritten(form, value, place);
  }

  const name = input.label + (position ? ` ${position}` : '');
  const inner = position ? { ...place, owner: () => `${place.owner()} ${name}`.trim() } : place;
  const all = within(place, '*');
  const shown = form.revealed.has(keyOf(all.path)) ? items : items.slice(0, mostShown);
  const made = element('div', { 'class': `list wide of-${input.item.kind}`, 'role': 'group', 'aria-label': name },
    element('div', { class: 'head' }, heading ?? element('h3', {}, name), element('small', {}, input.help),
      element('span', { class: 'tools' }, input.item.kind === 'row' && copyRowsButton(form, input.item, place, name), ...tools)),
    ...shown.map((each, i) => item(form, input.item, each, inner, i, items.length)),
    element('div', { class: 'adders' },
      shown.length < items.length
        ? element('button', { class: 'add', click: () => form.reveal(all) }, `Show all ${items.length}`)
        : typeof value !== 'string' && element('button',
          { id: `add:${keyOf(place.path)}`, class: 'add', click: () => add(form, input.item, place, items.length) }, `Add to ${name}`),
      input.takesCells && pasteButton(form, { input, place }),
      input.takesFile && csvButton(form, input, place)));
  return form.register(place, input.takesCells ? catchCells(form, made, { input, place }) : made);
}

/**
 * A fixed run of numbers.
 * @param {Form} form
 * @param {RowInput} input
 * @param {Content | undefined} value
 * @param {Place} place
 * @param {boolean} hasLabels
 */
export function row(form, input, value, place, hasLabels) {
  if (!Array.isArray(value) || value.length !== input.columns.length || !value.every(cell => typeof cell === 'string')) {
    return asWritten(form, value, place);
  }
  return form.register(place, element('div', { class: 'row wide' }, ...input.columns.map((column, i) =>
    field(form, column, value[i], within(place, i), { heading: hasLabels ? undefined : null, inList: true }))));
}

/**
 * @param {Form} form
 * @param {Input} input
 * @param {Content} value
 * @param {Place} place That of the list.
 * @param {number} index
 * @param {number} count
 */
function item(form, input, value, place, index, count) {
  const here = within(place, index);
  const id = (/** @type {string} */ tool, at = index) => `${tool}:${keyOf(within(place, at).path)}`;
  const move = (/** @type {string} */ tool, /** @type {number} */ to) => to >= 0 && to < count
    && (() => form.change(place, [{ action: 'swap', path: within(place, Math.min(index, to)).path }], id(tool, to)));
  const remove = () => form.change(place, [{ action: 'remove', path: here.path }], `add:${keyOf(place.path)}`);
  const tools = [
    signButton('↑', 'Move up', id('up'), move('up', index - 1)),
    signButton('↓', 'Move down', id('down'), move('down', index + 1)),
    signButton('+', 'Insert after', id('insert'), () => add(form, input, place, index + 1)),
    signButton('×', 'Remove', id('remove'), remove),
  ];
  const position = index + 1;
  if (input.kind === 'part' || input.kind === 'list') {
    return input.kind === 'part'
      ? part(form, input, value, here, { tools, position })
      : list(form, input, value, here, { tools, position });
  }
  return element('div', { 'class': 'item', 'role': 'group', 'aria-label': `${input.label} ${position}` },
    input.kind === 'row' ? row(form, input, value, here, index === 0)
    : typeof value === 'object' && value !== null ? asWritten(form, value, here)
    : field(form, input, value, here, { heading: null, inList: true }),
    element('span', { class: 'tools' }, ...tools));
}

/** @param {Form} form @param {Input} input @param {Place} place @param {number} index */
async function add(form, input, place, index) {
  let value = (input.kind === 'row' ? form.text.at(within(place, index - 1).path) : undefined) ?? exampleOf(form, input);
  if (input.kind === 'part' && input.types.length > 1) {
    const type = await choose(`Add to ${plain(place.path.findLast(step => !/^\d+$/.test(step)) ?? '')}`, form.typesOf(input).map(each =>
      ({ group: each.isFitting ? 'Fittings' : 'Elements', name: each.label, help: each.help, value: each })));
    if (!type) {
      return;
    }
    const items = form.text.at(place.path);
    const keys = examplePart(form, input, type);

    // Links name a node, so it gets an ID that will stay its own wherever it is moved.
    value = keyOf(place.path) === 'network/nodes' ? { type: keys.type, id: freeId(type, idsIn(items)), ...keys } : keys;
    if (Array.isArray(items) && index > 1 && index === items.length && closesPath(place, items[index - 1]) && !closesPath(place, value)) {
      index--;
    }
  }
  const { path } = within(place, index);
  form.change(place, [{ action: 'insert', path, value, isExample: true }], path);
}

/** Such as J1. @param {PartType} type @param {string[]} taken */
function freeId(type, taken) {
  let number = 1;
  const id = () => `${type.name[0].toUpperCase()}${number}`;
  while (taken.includes(id())) {
    number++;
  }
  return id();
}

/**
 * A list of numbers or choices may be written as just one.
 * @param {Form} form
 * @param {ListInput} input
 * @param {NumberInput | ChoiceInput} lone
 * @param {string | null | undefined} value
 * @param {Place} place
 * @param {HTMLElement} [heading]
 */
function loneItem(form, input, lone, value, place, heading) {
  const made = field(form, { ...lone, key: input.key, label: input.label, help: input.help }, value, place, { heading });
  const another = () => {
    const { path } = within(place, form.text.at(place.path) ? 1 : 0);
    const added = exampleOf(form, lone);
    form.change(place, [{ action: 'wrap', path: place.path }, { action: 'insert', path, value: added, isExample: true }], path);
  };
  made.querySelector('.control')?.append(signButton('+', `Another ${input.label}`, `add:${keyOf(place.path)}`, another));
  return input.takesCells ? catchCells(form, made, { input, place }) : made;
}
