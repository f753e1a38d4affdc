import { flipped } from './geometry.js';
import { rounded } from './select-tool.js';

/** @typedef {{ spot: Spot, end: LinkEnd }} Target Where a click would land, and how an edit names that. */

// Pixels within which a click lands on a node or pipe.
const snap = 6;

/** Adds nodes of one kind, or links of one kind from node to node. */
export class DrawTool {
  /** Where the link that is being drawn starts. @type {Target | null} */
  #start = null;

  /** @type {Spot[]} */
  #bends = [];

  /**
   * @param {import('../session.js').Session} session
   * @param {import('./map.js').NetworkMap} map
   * @param {string} kind
   * @param {string} noun
   */
  constructor(session, map, kind, noun) {
    this.session = session;
    this.map = map;
    this.kind = kind;
    this.noun = noun;
    this.isLink = !['junction', 'reservoir', 'tank'].includes(kind);
  }

  get isDrawing() {
    return this.#start !== null;
  }

  stop() {
    this.#start = null;
    this.#bends = [];
    this.map.sketch([]);
  }

  /** @param {number} x @param {number} y */
  point(x, y) {
    const drawn = this.#start ? [this.#start.spot, ...this.#bends] : [];
    this.map.sketch(Number.isNaN(x) ? drawn : [...drawn, this.#target(x, y).spot]);
  }

  /** @param {import('./gestures.js').Touch} touch */
  click({ x, y, shift }) {
    const target = this.#target(x, y);
    const from = this.#start;
    this.map.hold();
    if (!this.isLink) {
      if ('at' in target.end) {
        void this.session.draw({ action: 'node', kind: this.kind, ...target.end }, this.#label(target.end));
      }
    } else if (!from) {
      this.#start = target;
    } else if (shift && !this.session.run?.model.isCase) {
      this.#bends.push(this.#rounded(this.map.spotAt(x, y)));
    } else if (Math.hypot(target.spot.x - from.spot.x, target.spot.y - from.spot.y) * this.map.zoom <= snap) {
      this.stop();
    } else {
      void this.#join(from, target);
    }
    this.point(x, y);
  }

  /** A pipe leads on to the next, and a pump or valve stands alone. @param {Target} from @param {Target} to */
  async #join(from, to) {
    const bends = flipped(this.#bends.flatMap(({ x, y }) => [x, y]));
    this.#start = this.kind === 'pipe' ? to : null;
    this.#bends = [];
    if (!await this.session.draw({ action: 'link', kind: this.kind, from: from.end, to: to.end, bends }, `Add a ${this.noun}`)) {
      this.stop();
    }
  }

  /** @param {{ onto?: string }} end */
  #label({ onto }) {
    return onto === undefined ? `Add a ${this.noun}` : `Split ${onto} with a ${this.noun}`;
  }

  /** @param {number} x @param {number} y @returns {Target} */
  #target(x, y) {
    const { scene } = this.map;
    const under = this.map.at(x, y, snap);
    if (scene && under?.group === 'nodes') {
      return { spot: scene.geometry.centerOf(under), end: { id: scene.run.model.nodes.ids[under.index] } };
    }

    const pipe = under && scene?.run.model.links.kinds[under.index] === 'pipe' ? under.index : null;
    const spot = this.#rounded(scene && pipe !== null ? scene.geometry.foot(pipe, this.map.spotAt(x, y)) : this.map.spotAt(x, y));
    return { spot, end: { at: flipped([spot.x, spot.y]), onto: pipe === null ? undefined : scene?.run.model.links.ids[pipe] } };
  }

  /** @param {Spot} spot */
  #rounded({ x, y }) {
    return { x: rounded(x, this.map.zoom), y: rounded(y, this.map.zoom) };
  }
}
