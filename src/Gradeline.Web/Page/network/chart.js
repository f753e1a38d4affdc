import { shape } from '../dom.js';
import { clock, figure, roundStep } from './figures.js';

const [width, height, left, right, top, bottom] = [340, 122, 46, 322, 8, 100];

/**
 * One measure over time, with a cursor. A click goes to that time.
 * @param {number[]} times
 * @param {number[]} values With NaN where there is none.
 * @param {Measure} measure
 * @param {(frame: number) => void} seek
 */
export function chart(times, values, measure, seek) {
  const known = values.filter(Number.isFinite);
  const [least, most] = known.length > 0 ? [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))] : [0, 0];

  // A series that only wavers in its last figures is drawn flat.
  const step = roundStep(Math.max(most - least, 0.004 * Math.abs(most), 0.004) / 4);
  const low = Math.floor(least / step) * step;
  const high = Math.max(Math.ceil(most / step) * step, low + step);
  const [start, end] = [times[0], times[times.length - 1]];
  const x = (/** @type {number} */ time) => left + (right - left) * (time - start) / (end - start);
  const y = (/** @type {number} */ value) => bottom - (bottom - top) * (value - low) / (high - low);
  const hours = (end - start) / 3600;
  const timeStep = 3600 * ([0.25, 0.5, 1, 2, 3, 6, 12].find(each => hours / each <= 6) ?? 24 * Math.ceil(hours / 24 / 5));

  const cursor = shape('line', { class: 'cursor', y1: top, y2: bottom });
  const click = (/** @type {MouseEvent} */ event) => {
    const box = drawing.getBoundingClientRect();
    const offsets = times.map(time => Math.abs(x(time) - (event.clientX - box.left) * width / box.width));
    seek(offsets.indexOf(offsets.reduce((a, b) => Math.min(a, b))));
  };
  const line = values.map((value, i) =>
    Number.isNaN(value) ? '' : `${Number.isFinite(values[i - 1]) ? 'L' : 'M'}${x(times[i]).toFixed(1)} ${y(value).toFixed(1)}h0`);
  const label = `${measure.name} over time, from ${figure(least)} to ${figure(most)} ${measure.unit}`;
  const drawing = shape('svg', { 'viewBox': `0 0 ${width} ${height}`, 'class': 'chart', 'role': 'img', 'aria-label': label, click },
    ...multiples(step, low, high).flatMap(value => [
      shape('line', { class: 'grid', x1: left, x2: right, y1: y(value), y2: y(value) }),
      shape('text', { 'x': left - 6, 'y': y(value) + 3.5, 'text-anchor': 'end' }, figure(value)),
    ]),
    ...multiples(timeStep, start, end).map(time => shape('text',
      { 'x': x(time), 'y': height - 6, 'text-anchor': 'middle' },
      time % 3600 ? clock(time) : `${time / 3600} h`)),
    cursor,
    shape('path', { class: 'series', d: line.join('') }));
  return { drawing, showFrame: (/** @type {number} */ frame) => cursor.setAttribute('transform', `translate(${x(times[frame])})`) };
}

/** @param {number} step @param {number} from @param {number} to */
function multiples(step, from, to) {
  const first = Math.ceil(from / step - 1e-6);
  return Array.from({ length: Math.floor(to / step + 1e-6) - first + 1 }, (_, i) => (first + i) * step);
}
