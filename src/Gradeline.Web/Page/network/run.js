const statusNames = ['closed', 'open', 'active'];

/** A network and its results, as far as they have come. */
export class Run {
  /** @type {Frame[]} */
  frames = [];

  /** @type {RunEnding | null} */
  ending = null;

  /** @type {Partial<Record<Group, Map<string, number>>>} */
  #places = {};

  /** @type {Layer[]} */
  #layers;

  /** @param {NetworkModel} model @param {MapEdit[]} edits Those that made it. */
  constructor(model, edits) {
    this.model = model;
    this.edits = edits;
    const timed = (/** @type {Group} */ group) =>
      [...model[group].measures, ...model[group].rareMeasures].map(strip => this.#timed(group, strip));
    this.#layers = [...timed('nodes'), ...timed('links'), ...model.layers.map(layer => fixed(layer, 'Inputs'))];
  }

  /** @param {RunEnding} ending */
  end(ending) {
    this.ending = ending;
    this.#layers.splice(-this.model.layers.length, 0, ...ending.layers.map(layer => fixed(layer, 'Over the whole run')));
  }

  /** @param {Group} group */
  layers(group) {
    return this.#layers.filter(layer => layer.group === group);
  }

  /** @param {Group} group @param {string} name */
  layer(group, name) {
    return this.#layers.find(layer => layer.group === group && layer.name === name);
  }

  /** @param {Group} group @param {string} id */
  indexOf(group, id) {
    this.#places[group] ??= new Map(this.model[group].ids.map((each, index) => [each, index]));
    return this.#places[group].get(id);
  }

  /** 0 for a link that is closed, 1 open and 2 active. @param {number} frame */
  statuses(frame) {
    return this.#strip(frame, this.model.links.statusStart, this.model.links.ids.length);
  }

  /** @param {number} frame @param {number} link */
  statusName(frame, link) {
    return statusNames[this.statuses(frame)[link]] ?? '';
  }

  /** @param {Group} group @param {Strip} strip @returns {Layer} */
  #timed(group, { name, unit, isQuality, start, only }) {
    const count = this.model[group].ids.length;
    const spread = only && new Float32Array(count).fill(NaN);
    const values = (/** @type {number} */ frame) => {
      const strip = this.#strip(frame, start, only?.length ?? count);

      // One array serves every frame, so a caller must be done with it before asking for another.
      only?.forEach((index, i) => spread?.fill(strip[i], index, index + 1));
      return spread ?? strip;
    };
    return { group, name, unit, family: isQuality ? 'Water quality' : 'Results', isTimed: true, values };
  }

  /** @param {number} frame @param {number} start @param {number} count */
  #strip(frame, start, count) {
    return this.frames[frame]?.values.subarray(start, start + count) ?? new Float32Array(count).fill(NaN);
  }
}

/** @param {{ group: Group, name: string, unit: string, values: ArrayLike<unknown> }} layer @param {string} family @returns {Layer} */
export function fixed({ group, name, unit, values }, family) {
  /** @type {Float32Array | undefined} */
  let numbers;
  const read = () => numbers ??= Float32Array.from(values, value => typeof value === 'number' ? value : NaN);
  return { group, name, unit, family, isTimed: false, values: read };
}
