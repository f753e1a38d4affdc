import { byId, onClick } from '../../dom.js';
import { withUnit } from '../figures.js';
import { Painter } from './painter.js';
import { accent, nodeRadius } from './symbols.js';

// With more links in view than this, a drawing takes longer than a frame. The last one is then slid and stretched while
// the map moves, and it is drawn anew once it has rested for so many milliseconds.
const mostDrawnLive = 2500;
const rest = 110;

// Pixels between neighbors at which they can be told apart.
const clearRoom = 30;

/** The map: what part of it is in view, and when it is drawn. */
export class NetworkMap {
  /** @type {import('./painter.js').Scene | null} */
  scene = null;

  #frame = byId('map');
  #canvas = byId('canvas', HTMLCanvasElement);
  #overlay = byId('sketch', HTMLCanvasElement);
  #view = { x: 0, y: 0, zoom: 1 };
  #drawn = { ...this.#view, links: 0 };
  #size = { width: 0, height: 0 };
  #fittedZoom = 1;
  #isFitted = true;
  #timer = 0;
  #request = 0;

  /** What a tool is drawing: a line through some spots, with a ring at the last. @type {Spot[]} */
  #sketch = [];

  constructor() {
    const zoom = (/** @type {number} */ factor) => this.move(0, 0, factor, this.#size.width / 2, this.#size.height / 2);
    onClick('zoom-in', () => zoom(2));
    onClick('zoom-out', () => zoom(0.5));
    onClick('zoom-fit', () => this.fit());
    new ResizeObserver(() => {
      this.#size = { width: this.#frame.clientWidth, height: this.#frame.clientHeight };
      if (this.#isFitted) {
        this.fit();
      }
      this.redraw();
    }).observe(this.#frame);
  }

  /** Pixels to a unit of the map. */
  get zoom() {
    return this.#view.zoom;
  }

  /** Whether one node can be told from the next, so that a press on one is meant for it. */
  get isRoomy() {
    return (this.scene?.geometry.spacing ?? 0) * this.zoom >= clearRoom - 1;
  }

  /** The view stays, but for the first scene of a network. @param {import('./painter.js').Scene | null} scene */
  show(scene) {
    const isFirst = !this.scene;
    this.scene = scene;
    if (isFirst) {
      this.fit();
    }
    this.redraw();
  }

  /** From here on, only the user moves the view. */
  hold() {
    this.#isFitted = false;
  }

  fit() {
    const { geometry, backdrop } = this.scene ?? {};
    const box = backdrop && geometry?.x.length === 0 ? backdrop.box : geometry?.bounds;
    if (box && this.#size.width > 0) {
      const zoom = 0.84 * Math.min(this.#size.width / (box.right - box.left), this.#size.height / (box.bottom - box.top));
      this.#fittedZoom = Number.isFinite(zoom) ? zoom : 1;
      this.#center({ x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 }, this.#fittedZoom);
    }
    this.#isFitted = true;
  }

  /** Puts it at the center, close enough to tell it from its neighbors. @param {Picked} picked */
  goTo(picked) {
    if (this.scene) {
      this.#center(this.scene.geometry.centerOf(picked), Math.max(this.zoom, clearRoom / this.scene.geometry.spacing));
      this.hold();
    }
  }

  /** The same, unless it can be seen well already. @param {Picked} picked */
  reveal(picked) {
    const { x, y } = this.#pixelOf(this.scene?.geometry.centerOf(picked) ?? { x: 0, y: 0 });
    if (!this.isRoomy || x < 0 || y < 0 || x > this.#size.width || y > this.#size.height) {
      this.goTo(picked);
    }
  }

  /** Pans, and zooms about a point. @param {number} dx @param {number} dy @param {number} factor @param {number} x @param {number} y */
  move(dx, dy, factor, x, y) {
    const old = this.#view;
    const zoom = Math.min(Math.max(old.zoom * factor, this.#fittedZoom / 100), this.#fittedZoom * 1e5);
    const view = this.#view = { x: x + (old.x + dx - x) * zoom / old.zoom, y: y + (old.y + dy - y) * zoom / old.zoom, zoom };
    const stretch = zoom / this.#drawn.zoom;
    this.hold();
    byId('tip').hidden = true;
    if (this.#drawn.links <= mostDrawnLive) {
      this.redraw();
    } else {
      const [left, top] = [view.x - stretch * this.#drawn.x, view.y - stretch * this.#drawn.y];
      this.#canvas.style.transform = `translate(${left}px, ${top}px) scale(${stretch})`;
      this.sketch(this.#sketch);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.redraw(), rest);
    }
  }

  redraw() {
    if (this.#request) {
      return;
    }
    this.#request = requestAnimationFrame(() => {
      this.#request = 0;
      const pen = this.#pen(this.#canvas);
      if (pen && this.scene) {
        this.#canvas.style.transform = '';
        this.#drawn = { ...this.#view, links: new Painter(pen, this.scene, this.#view, this.#size).paint() };
        this.sketch(this.#sketch);
      }
    });
  }

  /** Drawn over the map, which need not be drawn again for it. @param {Spot[]} spots */
  sketch(spots) {
    const wasBlank = this.#sketch.length === 0;
    this.#sketch = spots;
    const pen = wasBlank && spots.length === 0 ? null : this.#pen(this.#overlay);
    const pixels = spots.map(spot => this.#pixelOf(spot));
    if (pen && pixels.length > 0) {
      const last = pixels[pixels.length - 1];
      pen.strokeStyle = accent;
      pen.lineWidth = 2;
      pen.setLineDash([6, 4]);
      pixels.forEach(({ x, y }) => pen.lineTo(x, y));
      pen.stroke();
      pen.setLineDash([]);
      pen.beginPath();
      pen.arc(last.x, last.y, 7, 0, 2 * Math.PI);
      pen.stroke();
    }
  }

  /** @param {number} x @param {number} y @returns {Spot} */
  spotAt(x, y) {
    return { x: (x - this.#view.x) / this.zoom, y: (y - this.#view.y) / this.zoom };
  }

  /** @param {number} x @param {number} y @param {number} reach In pixels. */
  at(x, y, reach) {
    const geometry = this.scene?.geometry;
    return geometry?.nearest(this.spotAt(x, y), reach / this.zoom, (nodeRadius(geometry.spacing * this.zoom) + 4) / this.zoom) ?? null;
  }

  /** Names what is under the pointer, with its value. @param {number} x @param {number} y */
  point(x, y) {
    const tip = byId('tip');
    const under = this.at(x, y, 6);
    tip.hidden = !under;
    if (under && this.scene) {
      const { ids, kinds } = this.scene.run.model[under.group];
      const { layer } = this.scene.scales[under.group];
      tip.textContent = `${kinds[under.index]} ${ids[under.index]}: ${withUnit(layer.values(this.scene.frame)[under.index], layer)}`;
      tip.style.translate = `${Math.min(x + 12, this.#size.width - tip.offsetWidth)}px ${Math.max(y - 32, 0)}px`;
    }
  }

  /** @param {Spot} spot */
  #pixelOf({ x, y }) {
    return { x: this.#view.x + this.zoom * x, y: this.#view.y + this.zoom * y };
  }

  /** @param {Spot} spot @param {number} zoom */
  #center({ x, y }, zoom) {
    this.#view = { x: this.#size.width / 2 - zoom * x, y: this.#size.height / 2 - zoom * y, zoom };
    this.redraw();
  }

  /** Clears a canvas, and gives its pen in CSS pixels. @param {HTMLCanvasElement} canvas */
  #pen(canvas) {
    const width = Math.round(this.#size.width * devicePixelRatio);
    const height = Math.round(this.#size.height * devicePixelRatio);
    if (canvas.width !== width || canvas.height !== height) {
      canvas.width = width;
      canvas.height = height;
    }
    const pen = width > 0 ? canvas.getContext('2d') : null;
    pen?.reset();
    pen?.scale(devicePixelRatio, devicePixelRatio);
    return pen;
  }
}
