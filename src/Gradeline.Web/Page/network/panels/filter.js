/** @type {Record<string, (a: number, b: number) => boolean>} */
const relations = {
  '=': (a, b) => Math.abs(a - b) <= 1e-6 * Math.abs(b),
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

/**
 * Reads a table's filter: tests parted by commas, all of which a row must pass. A test compares a column with a value, as in
 * `diameter < 150`, or is text to look for in any column of text. Gives the reason instead, if it cannot be read.
 * @param {string} typed
 * @param {MapColumn[]} columns
 * @returns {((row: number) => boolean) | string}
 */
export function readFilter(typed, columns) {
  const parts = typed.toLowerCase().split(/,(?!\d)/).map(part => part.trim());
  const tests = parts.filter(part => part !== '').map(part => readTest(part, columns));
  return tests.find(test => typeof test === 'string') ?? (row => tests.every(test => typeof test !== 'string' && test(row)));
}

/** @param {string} typed @param {MapColumn[]} columns @returns {((row: number) => boolean) | string} */
function readTest(typed, columns) {
  const textOf = (/** @type {MapColumn} */ column, /** @type {number} */ row) => String(column.cells[row] ?? '').toLowerCase();
  const [, name, relation, value] = /^(.+?)\s*(<=|>=|[=<>])\s*(.*)$/.exec(typed) ?? [];
  if (!relation) {
    return row => columns.some(column => column.unit === null && textOf(column, row).includes(typed));
  }

  const column = columns.find(each => each.name.toLowerCase() === name) ?? columns.find(each => each.name.toLowerCase().startsWith(name));
  if (!column) {
    return `No column starts with "${name}".`;
  }
  if (column.unit === null) {
    return relation === '=' ? row => textOf(column, row) === value : `Compare ${column.name} with = only.`;
  }

  // A row with no value passes no test.
  const limit = /^-?\d*\.?\d+$/.test(value) ? Number(value) : NaN;
  return Number.isNaN(limit)
    ? `Compare ${column.name} with a plain number, such as 1.5.`
    : row => relations[relation](Number(column.cells[row] ?? NaN), limit);
}
