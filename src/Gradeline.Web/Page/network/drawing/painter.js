// Draws a network on a canvas, all that share a color in one stroke.
import { alarm, noValue } from '../scale.js';
import { label } from './labels.js';
import { accent, ink, nodeRadius, outlines } from './symbols.js';

/** @typedef {{ x: number, y: number, zoom: number }} View A place p is drawn at (x, y) + zoom × p, in CSS pixels. */

/**
 * @typedef {object} Scene
 * @property {import('../run.js').Run} run
 * @property {import('./geometry.js').Geometry} geometry
 * @property {Record<Group, import('../scale.js').Scale>} scales
 * @property {number} frame
 * @property {Picked[]} picked
 * @property {number[]} path The links of the grade line.
 * @property {import('../panels/backdrop.js').Picture | null} backdrop
 */

// Junctions get their IDs where so few are in view, and so many pixels apart, that the IDs can be read.
const mostLabeled = 160;
const roomForLabels = 26;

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
    const { geometry, picked, path } = this.scene;
    const links = geometry.lines.map((_, i) => i).filter(i => this.#crosses(geometry.lines[i]));
    const nodes = geometry.x.map((_, i) => i).filter(i => this.#crosses([geometry.x[i], geometry.y[i]]));
    const pickedOf = (/** @type {Group} */ group) => picked.filter(each => each.group === group).map(each => each.index);
    const halo = picked.length === 1 ? 9 : Math.min(3 + this.room / 8, 9);
    this.pen.lineJoin = 'round';
    this.#backdrop();
    this.#stroke(path, '#ffd84d', 10);
    this.#stroke(pickedOf('links'), '#f9a66c', halo);
    this.#discs(pickedOf('nodes'), '#f9a66c', this.radius + halo / 2 + 1);
    this.#links(links);
    this.#nodes(nodes);
    if (picked.length === 1) {
      this.#ring(picked[0]);
    }
    const hasRoom = nodes.length <= (this.room >= roomForLabels ? mostLabeled : mostLabeled / 4);
    const named = hasRoom ? nodes : nodes.filter(i => this.scene.run.model.nodes.kinds[i] !== 'junction');
    label(this.pen, this.scene, this.view, named.length <= (hasRoom ? mostLabeled : mostLabeled / 8) ? named : [], this.radius);
    return links.length;
  }

  #backdrop() {
    if (this.scene.backdrop) {
      const { image, opacity, box: { left, top, right, bottom } } = this.scene.backdrop;
      this.pen.globalAlpha = opacity;
      this.pen.drawImage(image, this.#across(left), this.#down(top), this.view.zoom * (right - left), this.view.zoom * (bottom - top));
      this.pen.globalAlpha = 1;
    }
  }

  /** @param {number[]} links */
  #links(links) {
    const { run, frame, scales: { links: scale }, geometry } = this.scene;
    const { kinds } = run.model.links;
    const values = scale.layer.values(frame);
    const flows = run.layer('links', 'flow')?.values(frame) ?? [];
    const statuses = run.statuses(frame);
    const weight = Math.min(0.65 + this.room / 50, 1.7);
    const open = byClass(links.filter(i => statuses[i] !== 0), scale, values);
    const colorOf = (/** @type {number} */ i) =>
      scale.isMarked(values[i], kinds[i]) ? alarm : scale.colors[scale.classOf(values[i])] ?? noValue;
    this.#stroke(open.get(-1) ?? [], noValue, weight * 0.7);
    scale.order.forEach(found => this.#stroke(open.get(found) ?? [], scale.colors[found], weight * scale.widthOf(found)));
    this.#stroke(links.filter(i => scale.isMarked(values[i], kinds[i])), alarm, weight * 3);
    this.pen.setLineDash([3, 3]);
    this.#stroke(links.filter(i => statuses[i] === 0), ink, 1);
    this.pen.setLineDash([]);

    for (const index of links) {
      const kind = kinds[index];
      const line = geometry.lines[index];
      const hasRoom = this.room > 14 && Math.hypot(line[0] - line[line.length - 2], line[1] - line[line.length - 1]) * this.view.zoom > 34;
      if (kind !== 'pipe' || (hasRoom && Math.abs(flows[index]) > 1e-6)) {
        const { x, y, angle } = geometry.centerOf({ group: 'links', index });
        const turn = kind === 'pipe' && flows[index] < 0 ? angle + Math.PI : angle;
        const color = kind === 'pipe' ? colorOf(index) : statuses[index] === 0 ? '#fff' : ink;
        this.#mark(outlines[kind] ?? outlines.valve, x, y, this.radius + (kind === 'pipe' ? 1.5 : 3), color, kind !== 'pipe', turn);
      }
    }
  }

  /** @param {number[]} nodes */
  #nodes(nodes) {
    const { radius, scene: { run, frame, scales: { nodes: scale }, geometry: { x, y } } } = this;
    const { kinds } = run.model.nodes;
    const values = scale.layer.values(frame);
    const classes = byClass(nodes, scale, values);
    this.#discs(classes.get(-1) ?? [], noValue, radius * 0.7);
    scale.order.forEach(found => this.#discs(classes.get(found) ?? [], scale.colors[found], radius));

    const heads = run.frames[frame] ? run.layer('nodes', 'head')?.values(frame) ?? [] : [];
    for (const i of nodes) {
      if (kinds[i] !== 'junction') {
        this.#mark(outlines[kinds[i]], x[i], y[i], radius + 4, '#bfe3fa', true, 0);
      } else if (Number.isNaN(heads[i])) {
        this.#mark(outlines.cutOff, x[i], y[i], radius + 1.5, '#fff', true, 0);
      }
    }

    // What is past the threshold is larger too, and has an edge, so that it stands out with any color vision.
    const marked = nodes.filter(i => scale.isMarked(values[i], kinds[i]));
    this.#discs(marked, '#fff', radius + 3);
    this.#discs(marked, alarm, radius + 2);
  }

  /** @param {number[]} nodes @param {string} color @param {number} radius */
  #discs(nodes, color, radius) {
    const { pen, scene: { geometry: { x, y } } } = this;
    pen.fillStyle = color;
    for (const i of nodes) {
      if (radius < 1.6) {
        pen.fillRect(this.#across(x[i]) - radius, this.#down(y[i]) - radius, 2 * radius, 2 * radius);
      } else {
        pen.beginPath();
        pen.arc(this.#across(x[i]), this.#down(y[i]), radius, 0, 2 * Math.PI);
        pen.fill();
      }
    }
  }

  /** Around the one thing that is selected. A link has a handle at each bend instead, if it has any. @param {Picked} picked */
  #ring(picked) {
    const { pen, scene: { geometry } } = this;
    const { x, y } = geometry.centerOf(picked);
    const line = picked.group === 'links' ? geometry.lines[picked.index] : [];
    pen.strokeStyle = accent;
    pen.lineWidth = 2;
    pen.beginPath();
    if (line.length > 4 && this.room > 14) {
      for (let k = 2; k < line.length - 2; k += 2) {
        pen.rect(this.#across(line[k]) - 4, this.#down(line[k + 1]) - 4, 8, 8);
      }
      pen.fillStyle = '#fff';
      pen.fill();
    } else {
      pen.arc(this.#across(x), this.#down(y), this.radius + 7, 0, 2 * Math.PI);
    }
    pen.stroke();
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

/** @param {number[]} elements @param {import('../scale.js').Scale} scale @param {ArrayLike<number>} values */
function byClass(elements, scale, values) {
  const classes = new Map([-1, ...scale.order].map(found => [found, /** @type {number[]} */ ([])]));
  elements.forEach(i => classes.get(scale.classOf(values[i]))?.push(i));
  return classes;
}
