// Reads a case's content by its descriptions. The form shows only the start of a long list, and this sees all of it.
import { isKeys, wordOf } from './places.js';

/**
 * Every single value that the case states under a known key.
 * @param {Forms} forms
 * @param {Keys} content
 */
export function leavesOf(forms, content) {
  /** @type {(type: PartType | undefined, keys: Keys, path: Path) => Leaf[]} */
  const ofPart = (type, keys, path) => type?.inputs.flatMap(input => of(input, keys[input.key], [...path, input.key])) ?? [];

  /** @type {(input: Input, value: Content | undefined, path: Path) => Leaf[]} */
  const of = (input, value, path) => {
    switch (input.kind) {
      case 'part': {
        const types = input.types.map(index => forms.types[index]);
        const keys = isKeys(value) ? value : null;
        return keys ? ofPart(types.length === 1 ? types[0] : types.find(type => type.name === wordOf(keys.type)), keys, path) : [];
      }
      case 'list':
        return Array.isArray(value) ? value.flatMap((item, i) => of(input.item, item, [...path, `${i}`])) : of(input.item, value, path);
      case 'row':
        return Array.isArray(value) ? input.columns.flatMap((column, i) => of(column, value[i], [...path, `${i}`])) : [];
      default:
        return typeof value === 'string' ? [{ input, path, value }] : [];
    }
  };

  return ofPart(forms.types[0], content, []);
}

/**
 * The IDs that a list states, with those of the lists within it.
 * @param {Content | undefined} value
 * @returns {string[]}
 */
export function idsIn(value) {
  const own = isKeys(value) && typeof value.id === 'string' ? [value.id] : [];
  return typeof value === 'string' ? [] : [...own, ...Object.values(value ?? {}).flatMap(idsIn)];
}
