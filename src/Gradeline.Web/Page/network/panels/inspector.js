import { byId, element, fill } from '../../dom.js';
import { counted } from '../../results.js';
import { asOpened, change } from '../baseline.js';
import { figure, withUnit } from '../figures.js';
import { groups, Selection } from '../selection.js';
import { timeChart } from './chart.js';
import { Forms } from './forms.js';

/** @typedef {import('../run.js').Run} Run */

/** What is selected: its inputs, what can be done with it, and for one element its results over time. */
export class Inspector {
  /** @type {(frame: number) => void} */
  #showFrame = () => {};

  /**
   * @param {import('../session.js').Session} session
   * @param {{ visit(picked: Picked): void, remove(): void, gradeLine(): void }} actions
   */
  constructor(session, actions) {
    this.session = session;
    this.actions = actions;
    this.forms = new Forms(session, byId('element-forms'), (group, id, newId) => {
      if ((group === 'nodes' || group === 'links') && session.selection[group].has(id)) {
        session.selection = session.selection.toggled(group, id).toggled(group, newId);
      }
    });
    session.on(['opened', 'run', 'selection'], () => this.#show());
    session.on(['results'], () => session.run?.ending && this.#showResults());
    session.on(['time'], () => this.#showFrame(session.frame));
  }

  #show() {
    const { run, selection } = this.session;
    byId('element').hidden = !run || selection.size === 0;
    fill(byId('element-head'), ...run && selection.size > 0 ? this.#head(run, selection.picked(run)) : []);
    void this.forms.show(groups.filter(group => selection[group].size > 0).map(group => ({ group, ids: [...selection[group]] })));
    this.#showResults();
  }

  /** @param {Run} run @param {Picked[]} picked */
  #head({ model }, picked) {
    const { session } = this;
    const links = [...session.selection.links];
    const pipes = picked.flatMap(({ group, index }) => model[group].kinds[index] === 'pipe' ? model.links.ids[index] : []);
    const named = (/** @type {string[]} */ ids, /** @type {string} */ noun) => ids.length === 1 ? ids[0] : counted(ids.length, noun);
    const action = (/** @type {string} */ name, /** @type {string} */ title, /** @type {() => unknown} */ click) =>
      element('button', { title, click }, name);
    const [{ group, index }] = picked;
    const title = picked.length === 1
      ? `${model[group].kinds[index]} ${model[group].ids[index]}`
      : `${picked.length.toLocaleString('en')} selected`;
    return [
      element('div', { class: 'head' }, element('h3', { tabindex: -1 }, title), element('span', { id: 'link-status', class: 'status' })),
      picked.length === 1 && this.#neighbors(model, picked[0]),
      element('p', { class: 'neighbors' },
        session.selection.nodes.size > 1 && links.length === 0
        && action('Grade line', 'Along the shortest way through these nodes (G)', this.actions.gradeLine),
        links.length > 0 && action('Reverse', 'Swap its two ends', () =>
          session.draw({ action: 'reverse', links }, `Reverse ${named(links, 'link')}`)),
        pipes.length > 0 && action('Length from map', 'Measure it as it is drawn', () =>
          session.draw({ action: 'measure', links: pipes }, `Measure ${named(pipes, 'pipe')}`)),
        action('Delete', 'A node takes its links with it (Delete)', this.actions.remove)),
    ];
  }

  /** @param {NetworkModel} model @param {Picked} picked */
  #neighbors(model, { group, index }) {
    const go = (/** @type {Picked} */ other) => element('button', {
      click: () => {
        this.session.select(new Selection({ [other.group]: [model[other.group].ids[other.index]] }));
        this.actions.visit(other);
        byId('element').querySelector('h3')?.focus();
      },
    }, model[other.group].ids[other.index]);
    const { from, to } = model.links;
    const joined = group === 'links'
      ? []
      : from.flatMap((node, i) => node === index || to[i] === index ? go({ group: 'links', index: i }) : []);
    return element('p', { class: 'neighbors' }, ...group === 'links'
      ? ['from', go({ group: 'nodes', index: from[index] }), 'to', go({ group: 'nodes', index: to[index] })]
      : [joined.length > 0 ? 'links' : 'no link reaches it', ...joined]);
  }

  #showResults() {
    const { run, selection } = this.session;
    const [picked] = run && selection.size === 1 ? selection.picked(run) : [];
    const views = run && picked ? run.layers(picked.group).flatMap(layer => layer.isTimed ? this.#view(run, layer, picked.index) : []) : [];
    fill(byId('element-now'), ...views.flatMap(view => [element('dt', {}, view.name), view.now]));
    fill(byId('element-charts'), ...views.flatMap(view => view.chart ? [element('p', {}, view.caption), view.chart.drawing] : []));
    this.#showFrame = frame => {
      document.getElementById('link-status')?.replaceChildren(run && picked?.group === 'links' ? run.statusName(frame, picked.index) : '');
      views.forEach(view => view.show(frame));
    };
    this.#showFrame(this.session.frame);
  }

  /** One measure, unless the element never has it. @param {Run} run @param {Layer} layer @param {number} index */
  #view(run, layer, index) {
    const values = run.frames.map((_, frame) => layer.values(frame)[index]);
    if (!values.some(Number.isFinite) && !['pressure', 'flow'].includes(layer.name)) {
      return [];
    }

    const opened = asOpened(layer, run, this.session.baseline);
    const old = values.map((_, frame) => opened?.(frame, index) ?? NaN);
    const before = values.some((value, frame) => Math.abs(change(layer.group, value, old[frame])) > 0) ? old : null;
    const times = run.frames.map(frame => frame.time);
    const chart = times.length > 1 && values.some(Number.isFinite)
      ? timeChart(times, { values, before }, layer, frame => this.session.seek(frame))
      : null;
    const now = element('dd');
    const show = (/** @type {number} */ frame) => {
      const value = values[frame] ?? NaN;
      const hasMoved = before !== null && Number.isFinite(before[frame]) && figure(before[frame]) !== figure(value);
      fill(now, hasMoved && element('small', {}, `was ${figure(before[frame])}`), withUnit(value, layer));
      chart?.showFrame(frame);
    };
    return [{ name: layer.name, caption: `${layer.name} (${layer.unit})${before ? ', and dashed as opened' : ''}`, now, chart, show }];
  }
}
