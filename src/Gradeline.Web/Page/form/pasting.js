// Cells from a spreadsheet. A box would run them together as one number, so they never reach it: the server reads them into the list.
import { choose } from '../chooser.js';
import { copyButton } from '../copying.js';
import { element } from '../dom.js';
import { hasCells, isSeveralNumbers, severalRefused } from '../pasted-numbers.js';
import { ask, complain } from '../server.js';
import { endOfPath, keyOf } from './places.js';
import { split } from './quantity.js';

/** @typedef {import('./form.js').Form} Form */

/** A list that takes cells. @typedef {{ input: ListInput, place: Place }} Target */

/**
 * Takes what is pasted or dropped in any box within an element.
 * @param {Form} form
 * @param {HTMLElement} holder
 * @param {Target | null} target Null where there is no list, and cells are refused.
 */
export function catchCells(form, holder, target) {
  const caught = (/** @type {Event} */ event, /** @type {DataTransfer | null} */ data) => {
    const box = event.target;
    const text = data?.getData('text/plain') ?? '';
    if (!(box instanceof HTMLInputElement) || event.defaultPrevented) {
      return;
    }

    const isNumber = !!box.closest('.field.number');
    const isTable = isNumber && target?.input.item.kind !== 'part' ? isSeveralNumbers(text) : hasCells(text);
    const path = box.id.replace('field:', '').split('/');
    if (target && isTable) {
      event.preventDefault();
      const [row, column] = path.slice(target.place.path.length).map(Number);
      fillList(form, target, text, { row: row ?? null, column: column || 0 })
        .then(refusal => refusal && form.remark(path, refusal, true), complain);
    } else if (isNumber && isTable) {
      event.preventDefault();
      form.remark(path, severalRefused, true);
    }
  };
  holder.addEventListener('paste', event => caught(event, event.clipboardData));
  holder.addEventListener('drop', event => caught(event, event.dataTransfer));
  return holder;
}

/**
 * Opens a box to paste into, which serves a list with no rows yet, and shows what is about to be read.
 * @param {Form} form
 * @param {Target} target
 */
export function pasteButton(form, target) {
  const { item, label } = target.input;
  const advice = item.kind === 'part'
    ? 'Copy a table with a header that names each input and its unit, such as id, length (m). A row whose ID is in the list '
    + 'changes that element, and any other is added.'
    : `Copy the ${item.kind === 'row' ? `columns of ${item.columns.map(column => column.label).join(' and ')}` : 'numbers'}, `
      + 'with their header if it has the units. They take the place of the list.';
  const open = () => {
    const area = element('textarea', { 'aria-label': 'Cells', 'wrap': 'off', 'spellcheck': 'false', 'autofocus': true });
    const message = element('p', { class: 'message', role: 'alert' });
    const submit = async (/** @type {Event} */ event) => {
      event.preventDefault();
      message.textContent = await fillList(form, target, area.value, { row: null, column: 0 }, () => dialog.close())
        .catch(error => error.message) ?? '';
    };
    const dialog = element('dialog', { 'class': 'pasting', 'aria-label': `Paste ${label}`, 'close': () => dialog.remove() },
      element('form', { submit },
        element('h2', {}, `Paste ${label}`),
        element('button', { class: 'primary' }, 'Fill the list'),
        element('button', { type: 'button', click: () => dialog.close() }, 'Cancel')),
      element('p', { class: 'aside' }, advice), area, message);
    document.body.append(dialog);
    dialog.showModal();
  };
  const id = `paste:${keyOf(target.place.path)}`;
  return element('button', { id, 'class': 'add extra', 'aria-label': `Paste cells into ${label}`, 'click': open }, 'Paste cells…');
}

/**
 * Copies a curve or a survey as it can be pasted back. A unit that a whole column shares goes in its heading.
 * @param {Form} form
 * @param {RowInput} input
 * @param {Place} place
 * @param {string} name
 */
export function copyRowsButton(form, input, place, name) {
  return copyButton(name, () => {
    const items = form.text.at(place.path);
    const rows = Array.isArray(items) ? items.filter(row => Array.isArray(row)) : [];
    const columns = input.columns.map(({ label }, i) => {
      const typed = rows.map(row => String(row[i] ?? ''));
      const [unit, ...others] = new Set(typed.map(cell => split(cell)[1]));
      return unit && others.length === 0 ? [`${label} (${unit})`, ...typed.map(cell => split(cell)[0])] : [label, ...typed];
    });
    return columns[0].map((_, row) => columns.map(column => column[row]));
  });
}

/**
 * @param {Form} form
 * @param {Target} target
 * @param {string} cells
 * @param {{ row: number | null, column: number }} cursor
 * @param {() => void} [accepted] Called once the cells have been read, before the list changes.
 * @returns {Promise<string | undefined>} Why nothing was pasted.
 */
async function fillList(form, { input, place }, cells, cursor, accepted) {
  const { body } = await form.text.settled();
  const stated = form.text.at(place.path);
  const items = Array.isArray(stated) ? stated : [];
  const asked = { list: input.number, path: place.path, items, end: endOfPath(place, items), cells, system: form.system, ...cursor };

  /** @type {Pasted} */
  const { readings = [], refusal } = await (await ask('case/paste', JSON.stringify(asked))).json();
  if (refusal) {
    return refusal;
  }
  accepted?.();
  const reading = readings.length === 1 ? readings[0] : await choose('Which is the first row?', readings.map(each =>
    ({ group: 'A comma or a space may part two numbers, or stand within one', name: each.firstRow, help: '', value: each })));
  if (reading && form.text.now.text === body) {
    form.change(place, reading.edits);
    form.remark(place.path, reading.account, false);
  }
  return undefined;
}
