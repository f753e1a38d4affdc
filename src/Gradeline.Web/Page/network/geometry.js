/** Where the nodes and links lie, in a square from 0 to 1 with y downward. */
export class Geometry {
  /** @param {NetworkModel} model */
  constructor({ nodes, links }) {
    const bends = Object.values(links.bends).flat();
    const [left, right] = range([...nodes.x, ...bends.filter((_, i) => i % 2 === 0)]);
    const [bottom, top] = range([...nodes.y, ...bends.filter((_, i) => i % 2 === 1)]);
    const size = Math.max(right - left, top - bottom) || 1;
    const across = (/** @type {number} */ x) => (x - left) / size;
    const down = (/** @type {number} */ y) => (top - y) / size;
    this.width = across(right);
    this.height = down(bottom);
    this.x = nodes.x.map(across);
    this.y = nodes.y.map(down);

    /** Each link's points from its first node to its second, as x, y, x, y… */
    this.lines = links.from.map((from, i) => [
      this.x[from], this.y[from],
      ...(links.bends[i] ?? []).map((value, k) => k % 2 ? down(value) : across(value)),
      this.x[links.to[i]], this.y[links.to[i]],
    ]);

    /** The directions in which links leave each node. @type {number[][]} */
    this.leaving = nodes.x.map(() => []);
    this.lines.forEach((line, i) => {
      const [[x0, y0, x1, y1], [x2, y2, x3, y3]] = [line, line.slice(-4)];
      this.leaving[links.from[i]].push(Math.atan2(y1 - y0, x1 - x0));
      this.leaving[links.to[i]].push(Math.atan2(y2 - y3, x2 - x3));
    });

    /** The median distance between a link's ends, which says how crowded the map is at any zoom. */
    this.spacing = Float64Array.from(links.from, (from, i) => this.#apart(links.to[i], this.x[from], this.y[from]))
      .filter(length => length > 0).sort().find((_, i, all) => i >= (all.length - 1) / 2) ?? 1;
  }

  /** A node's place, or the middle of a link's middle stretch, with the direction of that. @param {Picked} picked */
  centerOf({ group, index }) {
    if (group === 'nodes') {
      return { x: this.x[index], y: this.y[index], angle: 0 };
    }
    const line = this.lines[index];
    const [x1, y1, x2, y2] = line.slice(2 * Math.floor((line.length / 2 - 1) / 2));
    return { x: (x1 + x2) / 2, y: (y1 + y2) / 2, angle: Math.atan2(y2 - y1, x2 - x1) };
  }

  /**
   * What lies within reach of a point. Every node lies on a link, so it is given a head start.
   * @param {number} x
   * @param {number} y
   * @param {number} reach
   * @param {number} headStart
   */
  nearest(x, y, reach, headStart) {
    /** @type {Picked | null} */
    let best = null;
    const consider = (/** @type {Group} */ group, /** @type {number} */ index, /** @type {number} */ distance) => {
      if (distance < reach) {
        [best, reach] = [{ group, index }, distance];
      }
    };
    this.x.forEach((_, i) => consider('nodes', i, this.#apart(i, x, y) - headStart));
    this.lines.forEach((line, i) => {
      for (let k = 0; k + 3 < line.length; k += 2) {
        const [dx, dy, px, py] = [line[k + 2] - line[k], line[k + 3] - line[k + 1], x - line[k], y - line[k + 1]];
        const along = Math.min(Math.max((px * dx + py * dy) / (dx * dx + dy * dy) || 0, 0), 1);
        consider('links', i, Math.sqrt((px - along * dx) ** 2 + (py - along * dy) ** 2));
      }
    });
    return /** @type {Picked | null} */ (best);
  }

  /** @param {number} node @param {number} x @param {number} y */
  #apart(node, x, y) {
    return Math.sqrt((this.x[node] - x) ** 2 + (this.y[node] - y) ** 2);
  }
}

/** @param {number[]} values */
function range(values) {
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
}
