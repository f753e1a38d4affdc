import { byId, notify, onClick } from '../../dom.js';

/** @typedef {{ image: ImageBitmap, opacity: number, box: { left: number, top: number, right: number, bottom: number } }} Picture */

/** @type {(keyof BackdropPlace)[]} */
const keys = ['x', 'y', 'width', 'opacity'];

/** An image under the map, to draw over. The browser keeps it with the network, and it is no part of the file. */
export class Backdrop {
  /** @type {ImageBitmap | null} */
  #image = null;

  /** @param {import('../session.js').Session} session @param {import('../drawing/map.js').NetworkMap} map @param {() => void} changed */
  constructor(session, map, changed) {
    this.session = session;
    this.map = map;
    this.changed = changed;
    const input = byId('backdrop-file', HTMLInputElement);
    onClick('backdrop-choose', () => input.click());
    input.addEventListener('change', async () => {
      await (input.files?.[0] && this.take(input.files[0]));
      input.value = '';
    });
    onClick('backdrop-remove', () => {
      session.work?.setImage(null, null);
      void this.#load();
    });
    keys.forEach(key => byId(`backdrop-${key}`).addEventListener('input', () => this.#read(key)));
    session.on(['opened'], () => void this.#load());
  }

  /** @returns {Picture | null} */
  get picture() {
    const place = this.session.work?.record.backdrop;
    if (!this.#image || !place) {
      return null;
    }
    const height = place.width * this.#image.height / this.#image.width;
    return {
      image: this.#image,
      opacity: place.opacity,
      box: { left: place.x, right: place.x + place.width, top: -place.y - height, bottom: -place.y },
    };
  }

  /** It starts as wide as the network. @param {File} file */
  async take(file) {
    const image = new Blob([await file.arrayBuffer()], { type: file.type });
    if (!await createImageBitmap(image).catch(() => null)) {
      notify(`${file.name} cannot be shown. A backdrop is a PNG, JPEG or WebP image.`);
      return;
    }
    const { left = 0, right = 1000, bottom = 0 } = this.map.scene?.geometry.bounds ?? {};
    this.session.work?.setImage(image, { x: left, y: 0 - bottom, width: Number((right - left).toPrecision(6)) || 1000, opacity: 0.6 });
    await this.#load();
    this.map.fit();
  }

  async #load() {
    const { work } = this.session;
    this.#image = null;
    const image = work?.image ? await createImageBitmap(work.image).catch(() => null) : null;
    if (work === this.session.work) {
      this.#image = image;
      byId('backdrop-place').hidden = !image;
      keys.forEach(key => Object.assign(byId(`backdrop-${key}`), { value: String(work?.record.backdrop?.[key] ?? '') }));
      this.changed();
    }
  }

  /** @param {keyof BackdropPlace} key */
  #read(key) {
    const { work } = this.session;
    const value = byId(`backdrop-${key}`, HTMLInputElement).valueAsNumber;
    if (work?.record.backdrop && Number.isFinite(value) && (key !== 'width' || value > 0)) {
      void work.change({ backdrop: { ...work.record.backdrop, [key]: value } });
      this.changed();
      if (this.session.run?.model.nodes.ids.length === 0) {
        this.map.fit();
      }
    }
  }
}
