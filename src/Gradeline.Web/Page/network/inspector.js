import { byId, element, fill } from '../dom.js';
import { chart } from './chart.js';
import { withUnit } from './figures.js';

const statusNames = ['closed', 'open', 'active'];

/**
 * Shows one node or link: its values, their time series and its neighbors. Returns what moves it to another time.
 * @param {import('./run.js').Run} run
 * @param {Picked | null} picked
 * @param {{ seek(frame: number): void, visit(picked: Picked): void }} actions
 * @returns {(frame: number) => void}
 */
export function inspect(run, picked, { seek, visit }) {
  if (!picked) {
    fill(byId('element'), element('p', { class: 'aside' }, 'Click a node or link, or find one by its ID, to see it over time.'));
    return () => {};
  }

  const { group, index } = picked;
  const { ids, kinds, facts, measures } = run.model[group];
  const times = run.frames.map(frame => frame.time);
  const status = element('span', { class: 'status' });
  const heading = element('h3', { tabindex: -1 }, `${kinds[index]} ${ids[index]}`);
  const views = measures.map((measure, i) => {
    const values = run.series(picked, i);
    const hasChart = times.length > 1 && values.some(Number.isFinite);
    return { measure, values, now: element('dd'), chart: hasChart ? chart(times, values, measure, seek) : null };
  });
  const go = (/** @type {Picked} */ other) => element('button', {
    click: () => {
      visit(other);
      byId('element').querySelector('h3')?.focus();
    },
  }, run.model[other.group].ids[other.index]);
  const { from, to } = run.model.links;
  fill(byId('element'),
    element('div', { class: 'head' }, heading, status),
    element('p', { class: 'aside' }, facts[index]),
    element('p', { class: 'neighbors' }, ...group === 'links'
      ? ['from', go({ group: 'nodes', index: from[index] }), 'to', go({ group: 'nodes', index: to[index] })]
      : ['links', ...from.flatMap((node, i) => node === index || to[i] === index ? go({ group: 'links', index: i }) : [])]),
    ...views.map(view => element('div', { class: 'measure' },
      element('dl', {}, element('dt', {}, view.measure.name), view.now), view.chart?.drawing)));

  return frame => {
    status.textContent = group === 'links' ? statusNames[run.statuses(frame)[index]] ?? '' : '';
    for (const view of views) {
      view.now.textContent = withUnit(view.values[frame] ?? NaN, view.measure);
      view.chart?.showFrame(frame);
    }
  };
}
