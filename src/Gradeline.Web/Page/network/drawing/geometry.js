// A network with nothing to go by is taken to cover about this, and to have about this between neighbors.
const blank = { left: 0, top: -700, right: 1000, bottom: 0 };
const usualSpacing = 150;

/** Where the nodes and links lie: in the file's coordinates, but with y downward as on a screen. */
export class Geometry {
  /** @param {NetworkModel} model */
  constructor({ nodes, links }) {
    this.links = links;
    this.x = [...nodes.x];
    this.y = nodes.y.map(y => -y);

    /** Each link's points from its first node to its second, as x, y, x, y… */
    this.lines = links.from.map((from, i) => {
      const to = links.to[i];
      const bends = links.bends[i];
      return bends
        ? [this.x[from], this.y[from], ...flipped(bends), this.x[to], this.y[to]]
        : [this.x[from], this.y[from], this.x[to], this.y[to]];
    });

    const apart = Float64Array.from(links.from, (from, i) => this.#apart(links.to[i], this.x[from], this.y[from]))
      .filter(length => length > 0).sort();

    /** The median distance between a link's ends, which says how crowded the map is at any zoom. */
    this.spacing = apart[apart.length >> 1] ?? usualSpacing;
  }

  get bounds() {
    const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    const cover = (/** @type {number} */ x, /** @type {number} */ y) => {
      box.left = Math.min(box.left, x);
      box.right = Math.max(box.right, x);
      box.top = Math.min(box.top, y);
      box.bottom = Math.max(box.bottom, y);
    };
    this.x.forEach((x, i) => cover(x, this.y[i]));
    for (const line of this.lines) {
      for (let k = 2; k < line.length - 2; k += 2) {
        cover(line[k], line[k + 1]);
      }
    }
    if (this.x.length === 1) {
      cover(box.left - blank.right / 2, box.top + blank.top / 2);
      cover(box.right + blank.right / 2, box.bottom - blank.top / 2);
    }
    return this.x.length > 0 ? box : blank;
  }

  /** The directions in which links leave each of some nodes. @param {number[]} nodes */
  leaving(nodes) {
    const found = new Map(nodes.map(node => [node, /** @type {number[]} */ ([])]));
    this.lines.forEach((line, i) => {
      const end = line.length;
      found.get(this.links.from[i])?.push(Math.atan2(line[3] - line[1], line[2] - line[0]));
      found.get(this.links.to[i])?.push(Math.atan2(line[end - 3] - line[end - 1], line[end - 4] - line[end - 2]));
    });
    return found;
  }

  /**
   * Moves nodes while they are dragged, ahead of the edit that says so.
   * @param {Set<number>} nodes
   * @param {number} dx
   * @param {number} dy
   */
  shift(nodes, dx, dy) {
    for (const node of nodes) {
      this.x[node] += dx;
      this.y[node] += dy;
    }
    this.lines.forEach((line, i) => {
      const hasStart = nodes.has(this.links.from[i]);
      const hasEnd = nodes.has(this.links.to[i]);
      for (let k = 0; (hasStart || hasEnd) && k < line.length; k += 2) {
        if ((hasStart && (hasEnd || k === 0)) || (hasEnd && k === line.length - 2)) {
          line[k] += dx;
          line[k + 1] += dy;
        }
      }
    });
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
   * What lies within reach of a point. A node lies on its links, so it is given a head start.
   * @param {Spot} spot
   * @param {number} reach
   * @param {number} headStart
   */
  nearest({ x, y }, reach, headStart) {
    /** @type {Picked | null} */
    let best = null;
    const consider = (/** @type {Group} */ group, /** @type {number} */ index, /** @type {number} */ distance) => {
      if (distance < reach) {
        best = { group, index };
        reach = distance;
      }
    };
    this.x.forEach((_, i) => consider('nodes', i, this.#apart(i, x, y) - headStart));
    this.lines.forEach((_, i) => consider('links', i, this.foot(i, { x, y }).distance));
    return /** @type {Picked | null} */ (best);
  }

  /** The point of a link that is nearest to a spot, and where in its line the next point starts. @param {number} link @param {Spot} spot */
  foot(link, { x, y }) {
    const line = this.lines[link];
    let best = { x, y, distance: Infinity, next: 2 };
    for (let k = 0; k + 3 < line.length; k += 2) {
      const dx = line[k + 2] - line[k];
      const dy = line[k + 3] - line[k + 1];
      const along = Math.min(Math.max(((x - line[k]) * dx + (y - line[k + 1]) * dy) / (dx * dx + dy * dy) || 0, 0), 1);
      const footX = line[k] + along * dx;
      const footY = line[k + 1] + along * dy;
      const distance = Math.sqrt((x - footX) ** 2 + (y - footY) ** 2);
      if (distance < best.distance) {
        best = { x: footX, y: footY, distance, next: k + 2 };
      }
    }
    return best;
  }

  /** @param {number} node @param {number} x @param {number} y */
  #apart(node, x, y) {
    return Math.sqrt((this.x[node] - x) ** 2 + (this.y[node] - y) ** 2);
  }
}

/** From a file's points to a screen's, or back. @param {number[]} points As x, y, x, y… */
export function flipped(points) {
  return points.map((value, k) => k % 2 ? 0 - value : value);
}
