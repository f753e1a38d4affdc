// Sets a run beside that of the file as it was opened.

/** @typedef {import('./run.js').Run} Run */

/**
 * A layer's values in the file as opened, for the same elements at the same times; null if that run has nothing like it.
 * @param {Layer} layer
 * @param {Run} run
 * @param {Run | null} baseline
 * @returns {((frame: number, index: number) => number) | null}
 */
export function asOpened(layer, run, baseline) {
  const old = baseline?.layer(layer.group, layer.name);
  if (!baseline || baseline === run || !old || old.unit !== layer.unit) {
    return null;
  }

  const { ids, firstIds } = run.model[layer.group];
  const renamed = new Map(firstIds);
  const frames = new Map(baseline.frames.map(({ time }, frame) => [time, frame]));
  /** @type {{ frame: number, values: ArrayLike<number> }} */
  let last = { frame: -1, values: [] };
  return (frame, index) => {
    if (frame !== last.frame) {
      const then = layer.isTimed ? frames.get(run.frames[frame]?.time) : 0;
      last = { frame, values: then === undefined ? [] : old.values(then) };
    }
    const id = renamed.has(ids[index]) ? renamed.get(ids[index]) : ids[index];
    return last.values[(id ? baseline.indexOf(layer.group, id) : undefined) ?? -1] ?? NaN;
  };
}

/**
 * How far a value has moved. A link's is the change in its size, whichever way it is drawn or runs.
 * @param {Group} group
 * @param {number} now
 * @param {number} before
 */
export function change(group, now, before) {
  const moved = group === 'links' ? Math.abs(now) - Math.abs(before) : now - before;

  // Less than this is the rounding of 32-bit numbers.
  return Math.abs(moved) < 1e-5 * Math.abs(now) ? 0 : moved;
}

/** @param {Layer} layer @param {Run} run @param {Run | null} baseline @returns {Layer | null} */
export function difference(layer, run, baseline) {
  const before = asOpened(layer, run, baseline);
  if (!before) {
    return null;
  }

  /** @type {Map<number, Float32Array>} */
  const known = new Map();
  const values = (/** @type {number} */ frame) => {
    const key = layer.isTimed ? frame : 0;
    const found = known.get(key) ?? Float32Array.from(layer.values(frame), (now, i) => change(layer.group, now, before(frame, i)));

    // Only the last is kept, and only once its frame has come.
    known.clear();
    if (run.frames[key]) {
      known.set(key, found);
    }
    return found;
  };
  return { ...layer, name: `change in ${layer.name}`, isDifference: true, values };
}
