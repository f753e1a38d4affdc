import { element, fill } from './dom.js';

/**
 * @template T
 * @typedef {{ group: string, name: string, help: string, value: T }} Offer
 */

/**
 * Asks for one of many things, in a dialog with a filter. Enter in the filter takes the best match.
 * @template T
 * @param {string} title
 * @param {Offer<T>[]} offers
 * @returns {Promise<T | undefined>}
 */
export function choose(title, offers) {
  return new Promise(resolve => {
    /** @type {T | undefined} */
    let chosen;
    const take = (/** @type {Offer<T>} */ offer) => {
      chosen = offer.value;
      dialog.close();
    };
    const words = () => filter.value.trim().toLowerCase();
    const matches = () => offers.filter(offer =>
      words().split(' ').every(word => `${offer.group} ${offer.name} ${offer.help}`.toLowerCase().includes(word)));
    const list = element('div', { class: 'offers' });
    const show = () => fill(list, matches().length === 0 && element('p', {}, 'Nothing matches.'), ...groups(matches(), take));
    const filter = element('input', { 'type': 'search', 'aria-label': 'Filter', 'placeholder': 'Filter', 'input': show });
    const takeBest = (/** @type {Event} */ event) => {
      event.preventDefault();
      const best = offers.find(offer => offer.name.toLowerCase().startsWith(words())) ?? matches()[0];
      if (best) {
        take(best);
      }
    };
    const dialog = element('dialog', { 'aria-label': title },
      element('form', { submit: takeBest },
        element('h2', {}, title), filter, element('button', { type: 'button', click: () => dialog.close() }, 'Cancel')),
      list);
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(chosen);
    });
    show();
    document.body.append(dialog);
    dialog.showModal();
  });
}

/**
 * @template T
 * @param {Offer<T>[]} offers
 * @param {(offer: Offer<T>) => void} take
 */
function groups(offers, take) {
  return [...new Set(offers.map(offer => offer.group))].flatMap(group => [
    element('h3', {}, group),
    ...offers.filter(offer => offer.group === group).map(offer => element('button',
      { 'click': () => take(offer), 'aria-label': offer.name, 'aria-description': offer.help },
      element('b', {}, offer.name), element('small', {}, offer.help))),
  ]);
}
