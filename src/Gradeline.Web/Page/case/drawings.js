import { element } from '../dom.js';

/** Shows one drawing of several, and remembers which the user chose. Titles change with the numbers, so it goes by their order. */
export class Drawings {
  chosen = 0;

  /** @param {Drawing[]} all */
  figure(all) {
    // As an image, a drawing can run no script and load nothing.
    const image = element('img', { decoding: 'sync' });
    const note = element('figcaption', { class: 'aside' });
    const buttons = all.map((drawing, i) => element('button', {
      click: () => {
        this.chosen = i;
        show();
      },
    }, drawing.title));
    const show = () => {
      const chosen = all[this.chosen] ?? all[0];
      image.src = sourceOf(chosen);
      image.alt = chosen.title;
      note.textContent = chosen.note;
      buttons.forEach((button, i) => button.setAttribute('aria-pressed', String(all[i] === chosen)));
    };
    show();
    return element('figure', {}, element('div', { 'class': 'tabs', 'role': 'group', 'aria-label': 'Drawing' }, ...buttons), image, note);
  }
}

/** @param {Drawing} drawing */
export function figureOf(drawing) {
  return element('figure', {},
    element('img', { src: sourceOf(drawing), alt: drawing.title, decoding: 'sync' }),
    element('figcaption', { class: 'aside' }, drawing.note));
}

/** @param {Drawing} drawing */
function sourceOf({ svg }) {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
