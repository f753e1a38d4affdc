import { counted } from '../../results.js';
import { Selection } from '../selection.js';
import { flipped } from './geometry.js';

/** @typedef {import('./gestures.js').Touch} Touch */
/** @typedef {import('./gestures.js').Drag} Drag */

// Pixels.
const reach = 10;

/** A place to the nearest pixel or so, so that a file gets no needless figures. @param {number} value @param {number} zoom */
export function rounded(value, zoom) {
  return Number(value.toFixed(Math.min(Math.max(Math.ceil(Math.log10(zoom) - 0.3), 0), 12)));
}

/** Selects by click or by box, and moves nodes and bends. */
export class SelectTool {
  /**
   * @param {import('../session.js').Session} session
   * @param {import('./map.js').NetworkMap} map
   * @param {() => void} restore Draws the network as it truly is.
   */
  constructor(session, map, restore) {
    this.session = session;
    this.map = map;
    this.restore = restore;
  }

  /** By key, the nearest is taken however far it is. @param {Touch} touch */
  click({ x, y, shift, isKey }) {
    const { session } = this;
    const under = this.map.at(x, y, isKey ? Infinity : reach);
    const id = under && session.run?.model[under.group].ids[under.index];
    if (under && id) {
      session.select((shift ? session.selection : new Selection()).toggled(under.group, id));
    } else if (!shift) {
      session.select(new Selection());
    }
  }

  /** Gives a link a bend, or takes one away. @param {Touch} touch */
  doubleClick({ x, y }) {
    const { scene } = this.map;
    const under = this.map.at(x, y, reach);
    if (scene && under?.group === 'links' && !scene.run.model.isCase) {
      const line = scene.geometry.lines[under.index];
      const bend = this.#bendAt(line, x, y);
      const foot = scene.geometry.foot(under.index, this.map.spotAt(x, y));
      this.#bend(under.index, bend ? line.toSpliced(bend, 2) : line.toSpliced(foot.next, 0, ...this.#rounded(foot)));
    }
  }

  /**
   * On a crowded map only a selected node moves, since a press to pan could not miss them all.
   * @param {Touch} touch
   * @returns {Drag | null}
   */
  drag({ x, y, shift }) {
    const { scene } = this.map;
    if (!scene || shift) {
      return scene && this.#box(scene, this.map.spotAt(x, y));
    }

    const [only] = scene.picked.length === 1 ? scene.picked : [];
    const bend = only?.group === 'links' ? this.#bendAt(scene.geometry.lines[only.index], x, y) : 0;
    if (bend) {
      return this.#dragBend(only.index, scene.geometry.lines[only.index], bend);
    }

    const under = this.map.at(x, y, 3);
    const id = under?.group === 'nodes' ? scene.run.model.nodes.ids[under.index] : null;
    if (id !== null && this.map.isRoomy && !this.session.selection.nodes.has(id)) {
      this.session.select(new Selection({ nodes: [id] }));
    }
    return id !== null && this.session.selection.nodes.has(id) ? this.#dragNodes(x, y) : null;
  }

  /** Moves the selected nodes by some pixels. @param {number} dx @param {number} dy */
  nudge(dx, dy) {
    const drag = this.session.selection.nodes.size > 0 ? this.#dragNodes(0, 0) : null;
    drag?.move(dx, dy);
    drag?.end(true);
  }

  /** @param {number} startX @param {number} startY @returns {Drag | null} */
  #dragNodes(startX, startY) {
    const { scene } = this.map;
    if (!scene) {
      return null;
    }
    const { geometry, run } = scene;
    const nodes = scene.picked.filter(each => each.group === 'nodes').map(each => each.index);
    let last = this.map.spotAt(startX, startY);
    this.map.hold();
    return {
      move: (x, y) => {
        const spot = this.map.spotAt(x, y);
        geometry.shift(new Set(nodes), spot.x - last.x, spot.y - last.y);
        last = spot;
        this.map.point(NaN, NaN);
        this.map.redraw();
      },
      end: isDone => {
        const ids = nodes.map(node => run.model.nodes.ids[node]);
        const to = flipped(nodes.flatMap(node => this.#rounded({ x: geometry.x[node], y: geometry.y[node] })));
        this.#finish(isDone && { action: 'move', nodes: ids, to }, `Move ${ids.length === 1 ? ids[0] : counted(ids.length, 'node')}`);
      },
    };
  }

  /** @param {number} link @param {number[]} line @param {number} bend @returns {Drag} */
  #dragBend(link, line, bend) {
    return {
      move: (x, y) => {
        line.splice(bend, 2, ...this.#rounded(this.map.spotAt(x, y)));
        this.map.redraw();
      },
      end: isDone => isDone ? this.#bend(link, line) : this.restore(),
    };
  }

  /** A link is taken when both its ends are. @param {import('./painter.js').Scene} scene @param {Spot} start @returns {Drag} */
  #box({ geometry, run }, start) {
    let end = start;
    return {
      move: (x, y) => {
        end = this.map.spotAt(x, y);
        this.map.sketch([end, { x: start.x, y: end.y }, start, { x: end.x, y: start.y }, end]);
      },
      end: isDone => {
        const isIn = (/** @type {number} */ node) =>
          (geometry.x[node] - start.x) * (geometry.x[node] - end.x) <= 0 && (geometry.y[node] - start.y) * (geometry.y[node] - end.y) <= 0;
        const { nodes, links } = run.model;
        this.map.sketch([]);
        if (isDone) {
          this.session.select(this.session.selection.plus(new Selection({
            nodes: nodes.ids.filter((_, i) => isIn(i)),
            links: links.ids.filter((_, i) => isIn(links.from[i]) && isIn(links.to[i])),
          })));
        }
      },
    };
  }

  /** Where in a line the bend under a pixel starts; 0 if there is none. @param {number[]} line @param {number} x @param {number} y */
  #bendAt(line, x, y) {
    const spot = this.map.spotAt(x, y);
    const isUnder = (/** @type {number} */ k) => Math.hypot(line[k] - spot.x, line[k + 1] - spot.y) * this.map.zoom < reach;
    return Math.max(line.findIndex((_, k) => k % 2 === 0 && k > 0 && k < line.length - 2 && isUnder(k)), 0);
  }

  /** @param {number} link @param {number[]} line */
  #bend(link, line) {
    const id = this.map.scene?.run.model.links.ids[link] ?? '';
    this.#finish({ action: 'bend', id, bends: flipped(line.slice(2, -2)) }, `Reshape ${id}`);
  }

  /** @param {MapEdit | false} edit @param {string} label */
  async #finish(edit, label) {
    if (!edit || !await this.session.draw(edit, label)) {
      this.restore();
    }
  }

  /** @param {Spot} spot */
  #rounded({ x, y }) {
    return [rounded(x, this.map.zoom), rounded(y, this.map.zoom)];
  }
}
