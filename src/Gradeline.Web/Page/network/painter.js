// Draws a network on a canvas, all that share a color in one stroke.
import { label } from './labels.js';
import { ink, nodeRadius, outlines } from './symbols.js';

/** @typedef {{ x: number, y: number, zoom: number }} View A place p is drawn at (x, y) + zoom × p, in CSS pixels. */

/**
 * @typedef {object} Scene
 * @property {import('./run.js').Run} run
 * @property {import('./geometry.js').Geometry} geometry
 * @property {Record<Group, import('./scale.js').Scale>} scales
 * @property {number} frame
 * @property {Picked | null} picked
 */

const accent = '#e8590c';
const mostLabeled = 160;
const margin = 12;

export class Painter {
  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Scene} scene
   * @param {View} view
   * @param {{ width: number, height: number }} size
   */
  constructor(pen, scene, view, size) {
    this.pen = pen;
    this.scene = scene;
    this.view = view;
    this.size = size;

    /** Pixels between neighboring nodes, which the marks grow with. */
    this.room = scene.geometry.spacing * view.zoom;
    this.radius = nodeRadius(this.room);
  }

  /** Returns how many links were in view. */
  paint() {
    const { geometry, picked } = this.scene;
    const links = geometry.lines.flatMap((line, i) => this.#crosses(line) ? i : []);
    const nodes = geometry.x.flatMap((x, i) => this.#crosses([x, geometry.y[i]]) ? i : []);
    this.pen.lineJoin = 'round';
    if (picked?.group === 'links') {
      this.#stroke([picked.index], accent, 9);
    }
    this.#links(links);
    this.#nodes(nodes);
    if (picked) {
      this.#ring(picked);
    }
    label(this.pen, this.scene, this.view, nodes.length <= mostLabeled ? nodes : [], this.radius);
    return links.length;
  }

  /** @param {number[]} links */
  #links(links) {
    const { run, frame, scales: { links: scale }, geometry } = this.scene;
    const [values, flows, statuses] = [run.values(frame, 'links', scale.measure), run.values(frame, 'links', 0), run.statuses(frame)];
    const weight = Math.min(0.65 + this.room / 50, 1.7);
    scale.colors.forEach((color, found) => this.#stroke(
      links.filter(i => statuses[i] !== 0 && Math.max(scale.classOf(values[i]), 0) === found), color, weight * scale.widthOf(found)));
    this.pen.setLineDash([3, 3]);
    this.#stroke(links.filter(i => statuses[i] === 0), ink, 1);
    this.pen.setLineDash([]);

    for (const index of links) {
      const kind = run.model.links.kinds[index];
      const line = geometry.lines[index];
      const hasRoom = this.room > 14 && Math.hypot(line[0] - line[line.length - 2], line[1] - line[line.length - 1]) * this.view.zoom > 34;
      if (kind !== 'pipe' || (hasRoom && Math.abs(flows[index]) > 1e-6)) {
        const { x, y, angle } = geometry.centerOf({ group: 'links', index });
        const turn = kind === 'pipe' && flows[index] < 0 ? angle + Math.PI : angle;
        const color = kind === 'pipe' ? scale.colors[Math.max(scale.classOf(values[index]), 0)] : statuses[index] === 0 ? '#fff' : ink;
        this.#mark(outlines[kind] ?? outlines.valve, x, y, this.radius + (kind === 'pipe' ? 1.5 : 3), color, kind !== 'pipe', turn);
      }
    }
  }

  /** @param {number[]} nodes */
  #nodes(nodes) {
    const { pen, radius, scene: { run, frame, scales: { nodes: scale }, geometry: { x, y } } } = this;
    const values = run.values(frame, 'nodes', scale.measure);
    const { kinds } = run.model.nodes;

    // The lowest class is drawn last, since low pressure is what must not be hidden.
    for (let found = scale.colors.length - 1; found >= 0; found--) {
      pen.fillStyle = scale.colors[found];
      for (const i of nodes.filter(node => scale.classOf(values[node]) === found)) {
        if (radius < 1.6) {
          pen.fillRect(this.#across(x[i]) - radius, this.#down(y[i]) - radius, 2 * radius, 2 * radius);
        } else {
          pen.beginPath();
          pen.arc(this.#across(x[i]), this.#down(y[i]), radius, 0, 2 * Math.PI);
          pen.fill();
        }
      }
    }
    for (const i of nodes) {
      if (kinds[i] !== 'junction') {
        this.#mark(outlines[kinds[i]], x[i], y[i], radius + 4, '#bfe3fa', true, 0);
      } else if (Number.isNaN(values[i]) && run.frames.length > 0) {
        this.#mark(outlines.cutOff, x[i], y[i], radius + 1.5, '#fff', true, 0);
      }
    }
  }

  /** @param {Picked} picked */
  #ring(picked) {
    const { x, y } = this.scene.geometry.centerOf(picked);
    this.pen.beginPath();
    this.pen.arc(this.#across(x), this.#down(y), this.radius + 7, 0, 2 * Math.PI);
    this.pen.strokeStyle = accent;
    this.pen.lineWidth = 2.5;
    this.pen.stroke();
  }

  /** @param {number[]} links @param {string} color @param {number} width */
  #stroke(links, color, width) {
    const { pen } = this;
    pen.strokeStyle = color;
    pen.lineWidth = width;
    pen.beginPath();
    for (const i of links) {
      const line = this.scene.geometry.lines[i];
      pen.moveTo(this.#across(line[0]), this.#down(line[1]));
      for (let k = 2; k < line.length; k += 2) {
        pen.lineTo(this.#across(line[k]), this.#down(line[k + 1]));
      }
    }
    pen.stroke();
  }

  /**
   * @param {Path2D} outline
   * @param {number} x
   * @param {number} y
   * @param {number} radius
   * @param {string} color
   * @param {boolean} hasEdge
   * @param {number} angle
   */
  #mark(outline, x, y, radius, color, hasEdge, angle) {
    const { pen } = this;
    pen.save();
    pen.translate(this.#across(x), this.#down(y));
    pen.rotate(angle);
    pen.scale(radius, radius);
    pen.fillStyle = color;
    pen.fill(outline);
    if (hasEdge) {
      pen.strokeStyle = ink;
      pen.lineWidth = 1.2 / radius;
      pen.stroke(outline);
    }
    pen.restore();
  }

  /** Whether the box around some points meets the canvas. @param {number[]} points */
  #crosses(points) {
    let beyond = 0b1111;
    for (let k = 0; k < points.length; k += 2) {
      const [x, y] = [this.#across(points[k]), this.#down(points[k + 1])];
      beyond &= +(x < -margin) | +(x > this.size.width + margin) << 1 | +(y < -margin) << 2 | +(y > this.size.height + margin) << 3;
    }
    return beyond === 0;
  }

  /** @param {number} x */
  #across(x) {
    return this.view.x + this.view.zoom * x;
  }

  /** @param {number} y */
  #down(y) {
    return this.view.y + this.view.zoom * y;
  }
}
