// Pieces of results that cases and networks share.
import { cellsOf, copyButton } from './copying.js';
import { element } from './dom.js';

/** @param {number} count @param {string} noun */
export function counted(count, noun) {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** @param {Warning} warning */
export function warningNote({ where, message }) {
  return element('p', { class: 'callout warning' }, element('b', {}, where ? `Warning at ${where}: ` : 'Warning: '), message);
}

/** @param {Table} table */
export function resultTable({ title, columns, rows, moreRows }) {
  const used = columns.flatMap((_, i) => rows.some(row => row[i] !== '') ? i : []);
  const align = (/** @type {number} */ column) => columns[column].unit === null ? null : 'number';
  const table = element('table', {},
    element('caption', {}, title),
    element('thead', {}, element('tr', {}, ...used.map(i =>
      element('th', { scope: 'col', class: align(i) }, columns[i].name, element('small', {}, columns[i].unit || '\u00A0'))))),
    element('tbody', {}, ...rows.map(row =>
      element('tr', {}, ...used.map(i => element('td', { class: align(i) }, row[i]))))));
  return element('div', { class: 'copyable' },
    copyButton(title, () => cellsOf(table)),
    element('div', { 'class': 'table', 'tabindex': 0, 'role': 'group', 'aria-label': title }, table),
    moreRows > 0 && element('p', { class: 'aside' }, `The report has ${moreRows} more rows, which are neither shown nor copied here.`));
}
