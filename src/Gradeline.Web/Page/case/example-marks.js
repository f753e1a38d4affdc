// Keeps track of which values are examples as a case changes. The marks are no part of its text, so they follow its content.
import { isKeys, keyOf } from '../form/places.js';

/**
 * The examples that are left in a later content, with those that the edits which led to it put in.
 * @param {Examples | undefined} examples
 * @param {Keys} content
 * @param {Edit[]} edits
 * @returns {Path[]}
 */
export function examplesIn(examples, content, edits) {
  const inserted = new Set(edits.filter(edit => edit.action === 'insert').map(edit => keyOf(edit.path)));
  const marked = new Set(examples?.paths.map(keyOf));

  /** @type {(old: Content | undefined, from: Path, now: Content | undefined, to: Path) => Path[]} */
  const follow = (old, from, now, to) => {
    if (Array.isArray(now)) {
      if (!Array.isArray(old)) {
        return follow(old, from, now[0], [...to, '0']);
      }
      const free = now.map((item, i) => inserted.has(keyOf([...to, `${i}`])) ? undefined : item);
      return pairs(old, free).flatMap(([i, j]) => follow(old[i], [...from, `${i}`], now[j], [...to, `${j}`]));
    }
    if (isKeys(old) && isKeys(now)) {
      return Object.keys(old).flatMap(key => follow(old[key], [...from, key], now[key], [...to, key]));
    }
    return old === now && marked.has(keyOf(from)) ? [to] : [];
  };

  // What the user sets is theirs, even where it equals the example.
  const stated = new Set(
    edits.filter(edit => edit.action === 'set' && !edit.isExample).flatMap(edit => pathsIn(edit.value, edit.path)).map(keyOf));
  const left = marked.size > 0 ? follow(examples?.content, [], content, []) : [];
  const added = edits.filter(edit => edit.isExample).flatMap(edit => pathsIn(edit.value, edit.path));
  return [...left, ...added].filter(path => !stated.has(keyOf(path)));
}

/**
 * The values that some elements of a network have gained, but for their places on the map. The map does not say which of an
 * element's values are its examples, so this errs toward marking.
 * @param {Record<Group, string[]>} ids
 * @param {Keys | null} before
 * @param {Keys} content
 * @returns {Path[]}
 */
export function newValuesOf(ids, before, content) {
  const elementsOf = (/** @type {Keys | null} */ keys, /** @type {string} */ group) => {
    const list = isKeys(keys?.network) ? keys.network[group] : null;
    return Array.isArray(list) ? list.map(item => isKeys(item) ? item : {}) : [];
  };
  return Object.entries(ids).flatMap(([group, named]) => elementsOf(content, group).flatMap((item, i) => {
    if (!named.includes(String(item.id))) {
      return [];
    }
    const old = elementsOf(before, group).find(each => each.id === item.id) ?? {};
    const gained = Object.keys(item).filter(key => !['x', 'y'].includes(key) && !(key in old));
    return gained.flatMap(key => pathsIn(item[key], ['network', group, `${i}`, key]));
  }));
}

/**
 * The path of every single value within one.
 * @param {Content | undefined} value
 * @param {Path} path
 * @returns {Path[]}
 */
export function pathsIn(value, path) {
  return typeof value === 'string' ? [path] : Object.entries(value ?? {}).flatMap(([step, inner]) => pathsIn(inner, [...path, step]));
}

/**
 * Which item of a list became which: those that are unchanged, then those of the same ID, and the rest in order.
 * @param {Content[]} old
 * @param {(Content | undefined)[]} now Undefined for an item that is known to be new.
 * @returns {[number, number][]}
 */
function pairs(old, now) {
  /** @type {((item: Content) => string | undefined)[]} */
  const likenesses = [
    item => JSON.stringify(item),
    item => isKeys(item) && typeof item.id === 'string' ? item.id : undefined,
    item => isKeys(item) ? String(item.type) : '',
    () => '',
  ];
  /** @type {Map<number, number>} */
  const paired = new Map();
  for (const likeness of likenesses) {
    const taken = new Set(paired.values());

    /** @type {Map<string | undefined, number[]>} */
    const waiting = new Map();
    now.forEach((item, j) => {
      const like = item === undefined || taken.has(j) ? undefined : likeness(item);
      if (like !== undefined) {
        waiting.set(like, [...waiting.get(like) ?? [], j]);
      }
    });
    old.forEach((item, i) => {
      const j = paired.has(i) ? undefined : waiting.get(likeness(item))?.shift();
      if (j !== undefined) {
        paired.set(i, j);
      }
    });
  }
  return [...paired];
}
