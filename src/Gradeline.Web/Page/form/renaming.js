// An element's ID, which takes with it all that names the element: the ends of links, loops, a surge's valve, a target.
import { element } from '../dom.js';
import { idsIn, leavesOf } from './leaves.js';
import { keyOf, within } from './places.js';

/** @typedef {import('./form.js').Form} Form */

/** A text that has the ID in it. @typedef {{ path: Path, before: string, after: string }} Mention */

/**
 * @param {Form} form
 * @param {string} id Empty if the element states none.
 * @param {Place} owner The element's place.
 */
export function idField(form, id, owner) {
  const place = within(owner, 'id');

  /**
   * How things stood when the user came to the box. What is typed on the way may be another element's ID, or one that a link has lost,
   * so the mentions are looked for only once.
   * @type {{ stated: string, old: string, others: string[], mentions: Mention[] } | null}
   */
  let start = null;
  const begin = () => {
    const stated = String(form.text.at(place.path) ?? '');
    const old = stated || form.madeUpId(place.path);
    const others = idsIn(form.text.at(owner.path.slice(0, 2)));
    const isTwice = others.indexOf(stated) !== others.lastIndexOf(stated);
    return { stated, old, others: others.filter(other => other !== stated), mentions: isTwice ? [] : mentionsOf(form, old, owner.path) };
  };
  const objection = (/** @type {string} */ typed) =>
    start?.others.includes(typed) ? `Another has the ID ${typed}, so this one keeps its own.`
    : typed === '' && start?.mentions.length ? 'Other inputs name it, so it keeps its ID.'
    : null;

  const rename = (/** @type {string} */ typed) => form.text.edit(() => {
    start ??= begin();
    const next = objection(typed) ? start.stated : typed;
    const mentions = start.mentions.map(({ path, before, after }) => ({ path, value: before + (next || start?.old) + after }));
    for (const { path, value } of mentions) {
      const shown = document.getElementById(`field:${keyOf(path)}`);
      if (shown instanceof HTMLInputElement) {
        shown.value = value;
      }
    }
    return [
      ...place.prelude,
      { action: next === '' ? 'remove' : 'set', path: place.path, value: next },
      ...mentions.map(mention => /** @type {Edit} */ ({ action: 'set', ...mention })),
    ];
  }, keyOf(place.path));

  const leave = () => {
    const typed = box.value.trim();
    rename(typed);
    form.text.edit(() => {
      const why = objection(typed);
      if (why) {
        box.value = start?.stated ?? '';
        form.remark(owner.path, why, true);
      }
      start = null;
      box.closest('.part')?.setAttribute('aria-label', owner.owner());
      return [];
    }, keyOf(place.path));
  };
  const box = element('input', {
    'id': `field:${keyOf(place.path)}`,
    'value': id,
    'placeholder': 'id',
    'autocomplete': 'off',
    'spellcheck': 'false',
    'aria-label': 'id',
    'aria-description': 'its name in results and drawings; whatever names it follows a change',
    'input': () => box.value.trim() !== '' && rename(box.value.trim()),
    'change': leave,
    'blur': () => void form.text.settled().then(() => start = null),
  });
  return form.register(place, element('div', { class: 'field text' }, element('div', { class: 'control' }, box)));
}

/**
 * @param {Form} form
 * @param {string} id
 * @param {Path} path The element's. A node and a link may have the same ID, so its list tells which is meant.
 * @returns {Mention[]}
 */
function mentionsOf(form, id, [kind, list]) {
  const direct = kind !== 'network' ? 'element' : list === 'nodes' ? 'node' : null;
  const groups = kind !== 'network' ? ['', 'elements', 'surge.elements'] : list === 'nodes' ? ['nodes'] : ['links', 'pumps'];
  const prefixes = groups.map(group => group && `${group}.`);
  return leavesOf(form.forms, form.text.content ?? {}).flatMap(({ input, path, value }) => {
    if (id === '' || input.kind !== 'text' || !input.names) {
      return [];
    }
    if (input.names !== 'result') {
      return input.names === direct && value === id ? [{ path, before: '', after: '' }] : [];
    }

    // The steps of a result's name are parted by dots or by slashes.
    const dotted = (/** @type {string} */ text) => text.replaceAll('/', '.');
    const prefix = prefixes.findLast(each => dotted(value).startsWith(dotted(`${each}${id}.`)));
    return prefix === undefined ? [] : [{ path, before: value.slice(0, prefix.length), after: value.slice(prefix.length + id.length) }];
  });
}
