import { byId, fill } from '../dom.js';

const mostOffered = 20;

/**
 * Finds a node or link by its ID. A node and a link may share one, so asking again goes to the next.
 * @param {() => NetworkModel | undefined} model
 * @param {(picked: Picked) => void} visit
 */
export function listenForSearch(model, visit) {
  const box = byId('search-id', HTMLInputElement);
  let turn = 0;
  const matches = () => {
    const typed = box.value.trim();
    const rank = (/** @type {string} */ id) => id === typed ? 0 : id.length === typed.length ? 1 : id.length + 1;
    return /** @type {Group[]} */ (typed === '' ? [] : ['nodes', 'links'])
      .flatMap(group => model()?.[group].ids.flatMap((id, index) =>
        id.toLowerCase().includes(typed.toLowerCase()) ? { group, index, id, rank: rank(id) } : []) ?? [])
      .sort((a, b) => a.rank - b.rank);
  };
  box.addEventListener('input', () => {
    turn = 0;
    box.setCustomValidity('');
    fill(byId('search-matches'), ...[...new Set(matches().map(match => match.id))].slice(0, mostOffered).map(id => new Option(id)));
  });
  byId('search').addEventListener('submit', event => {
    event.preventDefault();
    const found = matches();
    const exact = found.filter(match => match.rank <= 1);
    const best = exact.length > 0 ? exact : found;
    if (best.length > 0) {
      const { group, index } = best[turn++ % best.length];
      visit({ group, index });
    } else {
      box.setCustomValidity(`There is no node or link "${box.value.trim()}".`);
      box.reportValidity();
    }
  });
}
