import { shape } from '../../dom.js';
import { clock, figure, roundStep } from '../figures.js';

/** @typedef {{ x: number[], y: number[], style: string }} Line With NaN where it has no value. */

const margin = { left: 46, right: 18, top: 8, bottom: 22 };

/**
 * Lines on two axes. It gives the drawing, and where in it a value lies.
 * @param {Line[]} lines
 * @param {{ label: string, width: number, height: number, isOverTime?: boolean, startsAtZero?: boolean }} options Time is in seconds.
 */
export function plot(lines, { label, width, height, isOverTime, startsAtZero }) {
  const zero = startsAtZero ? [0] : [];
  const [least, most] = range([...zero, ...lines.flatMap(line => line.y)]);
  const [start, last] = range([...zero, ...lines.flatMap(line => line.x)]);
  const end = last > start ? last : start + 1;

  // A series that only wavers in its last figures is drawn flat.
  const step = roundStep(Math.max(most - least, 0.004 * Math.abs(most), 0.004) / Math.max(height / 40, 4));
  const low = Math.floor(least / step) * step;
  const high = Math.max(Math.ceil(most / step) * step, low + step);
  const right = width - margin.right;
  const bottom = height - margin.bottom;
  const x = (/** @type {number} */ value) => margin.left + (right - margin.left) * (value - start) / (end - start);
  const y = (/** @type {number} */ value) => bottom - (bottom - margin.top) * (value - low) / (high - low);

  const hours = (end - start) / 3600;
  const xStep = isOverTime
    ? 3600 * ([0.25, 0.5, 1, 2, 3, 6, 12].find(each => hours / each <= 6) ?? 24 * Math.ceil(hours / 24 / 5))
    : roundStep((end - start) * 50 / width);
  const xName = (/** @type {number} */ value) => !isOverTime ? figure(value) : value % 3600 ? clock(value) : `${value / 3600} h`;
  const path = (/** @type {Line} */ line) => line.y.map((value, i) =>
    Number.isNaN(value) ? '' : `${Number.isFinite(line.y[i - 1]) ? 'L' : 'M'}${x(line.x[i]).toFixed(1)} ${y(value).toFixed(1)}h0`).join('');
  const drawing = shape('svg', { 'viewBox': `0 0 ${width} ${height}`, 'class': 'chart', 'role': 'img', 'aria-label': label },
    ...multiples(step, low, high).flatMap(value => [
      shape('line', { class: 'grid', x1: margin.left, x2: right, y1: y(value), y2: y(value) }),
      shape('text', { 'x': margin.left - 6, 'y': y(value) + 3.5, 'text-anchor': 'end' }, figure(value)),
    ]),
    ...multiples(xStep, start, end).map(value => shape('text', { 'x': x(value), 'y': height - 6, 'text-anchor': 'middle' }, xName(value))),
    ...lines.map(line => shape('path', { class: line.style, d: path(line) })));
  return { drawing, x, y, top: margin.top, bottom };
}

/**
 * One measure over time, with a cursor. A click goes to that time.
 * @param {number[]} times
 * @param {{ values: number[], before: number[] | null }} series Now, and in the file as opened.
 * @param {Measure} measure
 * @param {(frame: number) => void} seek
 */
export function timeChart(times, { values, before }, measure, seek) {
  const width = 340;
  const [least, most] = range(values);
  const lines = [...before ? [{ x: times, y: before, style: 'before' }] : [], { x: times, y: values, style: 'series' }];
  const label = `${measure.name} over time, from ${figure(least)} to ${figure(most)} ${measure.unit}`;
  const { drawing, x, top, bottom } = plot(lines, { label, width, height: 112, isOverTime: true });
  const cursor = shape('line', { class: 'cursor', y1: top, y2: bottom });
  drawing.append(cursor);
  drawing.addEventListener('click', event => {
    const box = drawing.getBoundingClientRect();
    const offsets = times.map(time => Math.abs(x(time) - (/** @type {MouseEvent} */ (event).clientX - box.left) * width / box.width));
    seek(offsets.indexOf(range(offsets)[0]));
  });
  return {
    drawing,
    showFrame: (/** @type {number} */ frame) => cursor.setAttribute('transform', `translate(${x(times[frame] ?? times[0])})`),
  };
}

/** The least and the greatest, passing over NaN. @param {number[]} values */
export function range(values) {
  const known = values.filter(Number.isFinite);
  return known.length > 0 ? [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))] : [0, 0];
}

/** @param {number} step @param {number} from @param {number} to */
function multiples(step, from, to) {
  const first = Math.ceil(from / step - 1e-6);
  return Array.from({ length: Math.floor(to / step + 1e-6) - first + 1 }, (_, i) => (first + i) * step);
}
