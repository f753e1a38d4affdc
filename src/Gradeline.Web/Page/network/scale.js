import { element } from '../dom.js';
import { figure, roundStep } from './figures.js';

// Lightness runs one way along each ramp, so they read the same with any color vision and in gray. The first is viridis.
const ramps = {
  nodes: ['#440154', '#414487', '#2a788e', '#22a884', '#7ad151', '#e8d31a'],
  links: ['#c3c9d1', '#9aa7b8', '#6f84a1', '#445f86', '#16325c'],
};
const mostSampled = 20_000;

/** Sorts one measure into a few classes. They hold for the whole run, so that a color means the same at every time. */
export class Scale {
  /** @param {import('./run.js').Run} run @param {Group} group @param {number} measure */
  constructor(run, group, measure) {
    this.group = group;
    this.measure = measure;
    this.meaning = run.model[group].measures[measure];
    const ramp = ramps[group];
    const sample = this.#sample(run);
    const quantile = (/** @type {number} */ share) => sample[Math.floor(share * (sample.length - 1))];

    // Nodes take even steps over most of their range. Flows span decades, so links take steps of about equal numbers.
    const step = roundStep((quantile(0.95) - quantile(0.05)) / (ramp.length + 1));
    const first = Math.round(quantile(0.5) / step) - (ramp.length - 2) / 2;
    const breaks = group === 'nodes'
      ? ramp.slice(1).map((_, i) => (Math.max(first, Math.floor(quantile(0) / step) + 1) + i) * step)
      : [0.3, 0.6, 0.82, 0.94].map(share => Number(quantile(share)?.toPrecision(1))).filter(value => value >= 1e-4);
    this.breaks = [...new Set(breaks.filter(Number.isFinite))];
    this.colors = [0, ...this.breaks].map((_, i) => ramp[Math.round(i * (ramp.length - 1) / (this.breaks.length || 1))]);
  }

  /** −1 where there is no value. A link's class is that of its size, whichever way it runs. @param {number} value */
  classOf(value) {
    const size = this.group === 'links' ? Math.abs(value) : value;
    let found = 0;
    while (size >= this.breaks[found]) {
      found++;
    }
    return Number.isNaN(value) ? -1 : found;
  }

  /** In pixels, before zooming. Width repeats what a link's color says. @param {number} found */
  widthOf(found) {
    return 1 + 0.45 * Math.max(found, 0);
  }

  legend() {
    return element('div', { class: 'scale' },
      element('b', {}, `${this.meaning.name} (${this.meaning.unit})`),
      element('div', { class: 'ramp' }, ...this.colors.map((color, i) => {
        const swatch = element('i');
        swatch.style.background = color;
        swatch.style.height = `${this.group === 'links' ? 2 * this.widthOf(i) : 9}px`;
        return element('span', {}, swatch, i > 0 && element('small', {}, figure(this.breaks[i - 1])));
      })));
  }

  /** @param {import('./run.js').Run} run */
  #sample(run) {
    const count = run.model[this.group].ids.length;
    const total = count * run.frames.length;
    const sample = [];
    for (let i = 0; i < Math.min(total, mostSampled); i++) {
      const value = run.values(Math.floor(i * run.frames.length / Math.min(total, mostSampled)), this.group, this.measure)[i % count];
      sample.push(this.group === 'links' ? Math.abs(value) : value);
    }
    return Float64Array.from(sample.filter(Number.isFinite)).sort();
  }
}
