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

/** Nothing can follow the far end of a pipeline. @param {Place} place That of a list. @param {Content | undefined} item */
export function closesPath(place, item) {
  const type = isKeys(item) && keyOf(place.path) === 'pipeline/path' ? wordOf(item.type) : '';
  return type === 'reservoir' || type === 'jet' || (type === 'point' && isKeys(item) && 'pressure' in item);
}

/** Where more pipes go: before the far end of a pipeline and its exit. @param {Place} place That of a list. @param {Content[]} items */
export function endOfPath(place, items) {
  if (items.length < 2 || !closesPath(place, items.at(-1))) {
    return items.length;
  }
  const before = items.at(-2);
  return items.length - (isKeys(before) && wordOf(before.type) === 'exit' ? 2 : 1);
}

/** What a field is called away from its place, as in a menu. @param {{ input: Input, place: Place }} field */
export function nameOf({ input, place }) {
  return (place.owner() && `${place.owner()}: `) + input.label;
}
