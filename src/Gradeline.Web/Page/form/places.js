// Finds the way about a case's content.

/** A path as one text, to look up by. @param {Path} path */
export function keyOf(path) {
  return path.join('/');
}

/**
 * @param {Place} place
 * @param {string | number} step
 * @returns {Place}
 */
export function within(place, step) {
  return { ...place, path: [...place.path, String(step)] };
}

/**
 * @param {Content | undefined} value
 * @returns {value is Keys}
 */
export function isKeys(value) {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A choice in its plain form, as the server matches it. @param {Content | undefined} typed */
export function wordOf(typed) {
  return typeof typed === 'string' ? typed.trim().toLowerCase().replace(/[\s_-]+/g, '_') : '';
}
