import { byId, onClick } from '../dom.js';
import { withUnit } from './figures.js';
import { listen } from './gestures.js';
import { Painter } from './painter.js';
import { nodeRadius } from './symbols.js';

// With more links in view than this, a drawing takes longer than a frame. The last one is then slid and stretched while
// the map moves, and it is drawn anew once it has rested for so many milliseconds.
const mostDrawnLive = 2500;
const rest = 110;

/** The map: what part of it is in view, and when it is drawn. */
export class NetworkMap {
  /** @type {import('./painter.js').Scene | null} */
  #scene = null;

  #frame = byId('map');
  #canvas = byId('canvas', HTMLCanvasElement);
  #view = { x: 0, y: 0, zoom: 1 };
  #drawn = { ...this.#view, links: 0 };
  #isFitted = true;
  #timer = 0;
  #request = 0;

  /** @param {(picked: Picked | null) => void} pick */
  constructor(pick) {
    listen(this.#frame, {
      move: (dx, dy, factor, x, y) => this.#move(dx, dy, factor, x, y),
      fit: () => this.fit(),
      point: (x, y) => this.#point(x, y),
      pick: (x, y, reach) => pick(this.#at(x, y, reach)),
    });
    const zoom = (/** @type {number} */ factor) => this.#move(0, 0, factor, this.#size.width / 2, this.#size.height / 2);
    onClick('zoom-in', () => zoom(2));
    onClick('zoom-out', () => zoom(0.5));
    onClick('zoom-fit', () => this.fit());
    new ResizeObserver(() => this.#isFitted ? this.fit() : this.#redraw()).observe(this.#frame);
  }

  get #size() {
    return { width: this.#frame.clientWidth, height: this.#frame.clientHeight };
  }

  get #fittedZoom() {
    const { width = 1, height = 1 } = this.#scene?.geometry ?? {};
    return Math.min(0.88 * this.#size.width / (width || 1), 0.88 * this.#size.height / (height || 1));
  }

  /** @param {import('./painter.js').Scene} scene */
  show(scene) {
    const isNew = scene.geometry !== this.#scene?.geometry;
    this.#scene = scene;
    if (isNew) {
      this.fit();
    }
    this.#redraw();
  }

  fit() {
    const { width = 1, height = 1 } = this.#scene?.geometry ?? {};
    this.#center(width / 2, height / 2, this.#fittedZoom);
    this.#isFitted = true;
  }

  /** Comes close enough to tell it from its neighbors. @param {Picked} picked */
  goTo(picked) {
    if (this.#scene) {
      const { x, y } = this.#scene.geometry.centerOf(picked);
      this.#center(x, y, Math.max(this.#view.zoom, 30 / this.#scene.geometry.spacing));
      this.#isFitted = false;
    }
  }

  /** @param {number} x @param {number} y @param {number} zoom */
  #center(x, y, zoom) {
    this.#view = { x: this.#size.width / 2 - zoom * x, y: this.#size.height / 2 - zoom * y, zoom };
    this.#redraw();
  }

  /** Pans, and zooms about a point. @param {number} dx @param {number} dy @param {number} factor @param {number} x @param {number} y */
  #move(dx, dy, factor, x, y) {
    const old = this.#view;
    const zoom = Math.min(Math.max(old.zoom * factor, this.#fittedZoom / 4), this.#fittedZoom * 1e5);
    const view = this.#view = { x: x + (old.x + dx - x) * zoom / old.zoom, y: y + (old.y + dy - y) * zoom / old.zoom, zoom };
    const stretch = zoom / this.#drawn.zoom;
    this.#isFitted = false;
    byId('tip').hidden = true;
    if (this.#drawn.links <= mostDrawnLive) {
      this.#redraw();
    } else {
      const [left, top] = [view.x - stretch * this.#drawn.x, view.y - stretch * this.#drawn.y];
      this.#canvas.style.transform = `translate(${left}px, ${top}px) scale(${stretch})`;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#redraw(), rest);
    }
  }

  #redraw() {
    cancelAnimationFrame(this.#request);
    this.#request = requestAnimationFrame(() => {
      const pen = this.#canvas.getContext('2d');
      if (pen && this.#scene && this.#size.width > 0) {
        this.#canvas.width = this.#size.width * devicePixelRatio;
        this.#canvas.height = this.#size.height * devicePixelRatio;
        this.#canvas.style.transform = '';
        pen.scale(devicePixelRatio, devicePixelRatio);
        this.#drawn = { ...this.#view, links: new Painter(pen, this.#scene, this.#view, this.#size).paint() };
      }
    });
  }

  /** @param {number} x @param {number} y @param {number} reach In pixels. */
  #at(x, y, reach) {
    const { zoom, x: left, y: top } = this.#view;
    const geometry = this.#scene?.geometry;
    return geometry?.nearest((x - left) / zoom, (y - top) / zoom, reach / zoom, (nodeRadius(geometry.spacing * zoom) + 2) / zoom) ?? null;
  }

  /** @param {number} x @param {number} y */
  #point(x, y) {
    const [tip, under] = [byId('tip'), this.#at(x, y, 6)];
    tip.hidden = !under;
    if (under && this.#scene) {
      const { run, frame, scales } = this.#scene;
      const [{ ids, kinds }, { measure, meaning }] = [run.model[under.group], scales[under.group]];
      const value = run.values(frame, under.group, measure)[under.index];
      tip.textContent = `${kinds[under.index]} ${ids[under.index]}: ${withUnit(value, meaning)}`;
      tip.style.translate = `${Math.min(x + 12, this.#size.width - tip.offsetWidth)}px ${Math.max(y - 32, 0)}px`;
    }
  }
}
