import { element, shape } from '../../dom.js';

export const ink = '#17222e';
export const accent = '#e8590c';

// Each is drawn about the origin, with a radius of 1 and the flow to the right.
const paths = {
  reservoir: 'M-1.2 -.8H1.2L.7 .8H-.7Z',
  tank: 'M-.85 -.85H.85V.85H-.85Z',
  pump: 'M0 -.8H1.3V-.2H.77A.8 .8 0 1 1 0 -.8Z',
  valve: 'M-1 -.65L1 .65V-.65L-1 .65Z',
  cutOff: 'M0 -1L1 0L0 1L-1 0Z',
  pipe: 'M1 0L-.8 .75L-.4 0L-.8 -.75Z',
};

/** @type {Record<string, Path2D>} */
export const outlines = Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, new Path2D(path)]));

/** In pixels, given the pixels between neighboring nodes. @param {number} room */
export function nodeRadius(room) {
  return Math.min(0.9 + room / 9, 5);
}

export function symbolKey() {
  const entry = (/** @type {string} */ name, /** @type {string} */ d, /** @type {string} */ style) => element('span', {},
    shape('svg', { 'viewBox': '-1.5 -1.2 3 2.4', 'aria-hidden': 'true' }, shape('path', { d, class: style })), name);
  return element('div', { class: 'symbols' },
    entry('reservoir', paths.reservoir, 'water'), entry('pump', paths.pump, 'solid'), entry('closed', 'M-1.5 0H1.5', 'dashed'),
    entry('tank', paths.tank, 'water'), entry('valve', paths.valve, 'solid'), entry('cut off', paths.cutOff, 'hollow'));
}

/** @param {string} kind */
export function toolIcon(kind) {
  const [d, style] = {
    select: ['M-.6 -1V.75L-.15 .35L.15 1L.45 .85L.15 .25H.75Z', 'hollow'],
    junction: ['M0 -.5A.5 .5 0 1 0 .001 -.5Z', 'solid'],
    reservoir: [paths.reservoir, 'water'],
    tank: [paths.tank, 'water'],
    pipe: ['M-.9 .4A.28 .28 0 1 0 -.899 .4ZM.9 -.95A.28 .28 0 1 0 .901 -.95ZM-.9 .68L.9 -.68', 'solid'],
    pump: [paths.pump, 'solid'],
  }[kind] ?? [paths.valve, 'solid'];
  return shape('svg', { 'viewBox': '-1.5 -1.2 3 2.4', 'aria-hidden': 'true' }, shape('path', { d, class: style }));
}
