// Numbers and times, written as the command writes them.

/** Four significant figures, but never rounded in the whole-number part. @param {number} value */
export function figure(value) {
  return Number.isNaN(value) ? '–' : String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)) + 0);
}

/** @param {number} value @param {Measure} measure */
export function withUnit(value, { unit }) {
  return Number.isNaN(value) ? 'no value' : `${figure(value)} ${unit}`.trim();
}

/** Elapsed time as H:MM, with seconds only if there are any. @param {number} seconds */
export function clock(seconds) {
  const two = (/** @type {number} */ part) => `:${String(Math.floor(part) % 60).padStart(2, '0')}`;
  return Math.floor(seconds / 3600) + two(seconds / 60) + (seconds % 60 ? two(seconds) : '');
}

/** The least of 1, 2 or 5 times a power of ten that is at least this. @param {number} least */
export function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find(step => step * power >= least) ?? 10);
}
