import { roundStep } from './figures.js';

// Lightness runs one way along each ramp, so they read the same with any color vision and in gray. The first is viridis.
const ramps = {
  nodes: ['#440154', '#414487', '#2a788e', '#22a884', '#7ad151', '#e8d31a'],
  links: ['#b0b9c5', '#8c9bb0', '#667d9c', '#415c84', '#16325c'],
  outages: ['#c3c9d1', '#f2b134', '#e2711d', '#b3261e', '#5c0a1e'],
};

// Brown for less and blue for more, about a gray for no change to speak of.
const diverging = ['#8c3b06', '#d9822b', '#f0c389', '#c9ced6', '#9cc6e6', '#3d8ccb', '#0b3f7e'];

export const alarm = '#e0142c';
export const noValue = '#c6ccd4';

const mostSampled = 8000;
const mostFramesSampled = 12;

/** Sorts one layer into a few classes. They hold for the whole run, so that a color means the same at every time. */
export class Scale {
  #widening;

  /** @param {Layer} layer @param {number} frames How many have come. @param {Threshold} threshold */
  constructor(layer, frames, threshold) {
    this.layer = layer;
    this.threshold = threshold;

    /** A link's class is that of its size, whichever way it runs. */
    this.isBySize = layer.group === 'links' && !layer.isDifference;

    const sample = this.#sample(layer.isTimed ? frames : 1);
    const isQuality = layer.family === 'Water quality';
    const isOutage = layer.name === 'junctions affected';
    const ramp = layer.isDifference ? diverging : ramps[isQuality ? 'nodes' : isOutage ? 'outages' : layer.group];
    const breaks = layer.isDifference ? aboutZero(sample)
      : isQuality ? even(sample, ramp.length - 1)
      : isOutage ? [1, 3, 10, 100]
      : layer.group === 'links' ? byShares(sample, [0.3, 0.6, 0.82, 0.94])
      : /flow|demand/.test(layer.name) ? byShares(sample.filter(value => value > 0), [0.1, 0.3, 0.5, 0.7, 0.9])
      : even(sample, ramp.length - 1);
    this.#widening = isOutage ? 0.9 : 0.45;
    this.breaks = [...new Set(breaks.filter(Number.isFinite))];
    this.colors = [0, ...this.breaks].map((_, i) => ramp[Math.round(i * (ramp.length - 1) / (this.breaks.length || 1))]);
  }

  /** −1 where there is no value. @param {number} value */
  classOf(value) {
    const size = this.isBySize ? Math.abs(value) : value;
    let found = 0;
    while (size >= this.breaks[found]) {
      found++;
    }
    return Number.isNaN(value) ? -1 : found;
  }

  /** Whether a value is past the threshold. Tanks and reservoirs have no pressure to keep. @param {number} value @param {string} kind */
  isMarked(value, kind) {
    const { side, value: limit } = this.threshold;
    const size = this.isBySize ? Math.abs(value) : value;
    const isExempt = (kind === 'tank' || kind === 'reservoir') && this.layer.name.includes('pressure');
    return limit !== null && !isExempt && (side === 'below' ? size < limit : size > limit);
  }

  /** In pixels, before zooming. Width repeats what a link's color says. @param {number} found */
  widthOf(found) {
    return this.layer.isDifference ? 1 + 0.6 * Math.abs(found - this.breaks.length / 2) : 1 + this.#widening * Math.max(found, 0);
  }

  /** The classes in the order of drawing, with last those that must not be hidden: low pressures, great flows, great changes. */
  get order() {
    const middle = this.breaks.length / 2;
    const weight = (/** @type {number} */ found) => this.layer.isDifference ? Math.abs(found - middle) : this.isBySize ? found : -found;
    return this.colors.map((_, found) => found).sort((a, b) => weight(a) - weight(b));
  }

  /** @param {number} frames */
  #sample(frames) {
    const taken = Math.min(frames, mostFramesSampled);
    const sample = [];
    for (let k = 0; k < taken; k++) {
      const values = this.layer.values(Math.floor(k * frames / taken));
      const step = Math.ceil(values.length * taken / mostSampled);

      // The least is never passed over, since the classes must know of a value below zero.
      let least = Infinity;
      for (let i = 0; i < values.length; i++) {
        least = values[i] < least ? values[i] : least;
      }
      sample.push(step > 1 && least < 0 && !this.isBySize ? least : NaN);
      for (let i = k % step; i < values.length; i += step) {
        sample.push(this.isBySize ? Math.abs(values[i]) : values[i]);
      }
    }
    return Float64Array.from(sample.filter(Number.isFinite)).sort();
  }
}

/** @param {Float64Array} sorted @param {number} share */
function quantile(sorted, share) {
  return sorted[Math.floor(share * (sorted.length - 1))];
}

/**
 * Even steps over most of the range. What is below zero never shares a class with what is above.
 * @param {Float64Array} sorted
 * @param {number} count
 */
function even(sorted, count) {
  const spread = quantile(sorted, 0.95) - quantile(sorted, 0.05) || Math.max(Math.abs(sorted[0]), Math.abs(quantile(sorted, 1)));
  const step = roundStep(spread / (count + 2));
  const first = Math.max(Math.round(quantile(sorted, 0.5) / step) - (count - 1) / 2, Math.floor(sorted[0] / step) + 1);
  const breaks = Array.from({ length: count }, (_, i) => (first + i) * step);
  return sorted[0] < 0 && first > 0 ? [0, ...breaks.slice(0, -1)] : breaks;
}

/** Flows span decades, so they take steps of about equal numbers. @param {Float64Array} sorted @param {number[]} shares */
function byShares(sorted, shares) {
  const rounded = (/** @type {number} */ figures) =>
    [...new Set(shares.map(share => Number(quantile(sorted, share)?.toPrecision(figures))))].filter(value => value >= 1e-4);
  return rounded(1).length >= shares.length - 1 ? rounded(1) : rounded(2);
}

/** @param {Float64Array} sorted */
function aboutZero(sorted) {
  const sizes = sorted.map(Math.abs).filter(size => size > 0).sort();
  const great = roundStep(Math.max(quantile(sizes, 0.9) || 1, 0.01) / 2);
  return [-1, -0.2, -0.02, 0.02, 0.2, 1].map(share => share * great);
}
