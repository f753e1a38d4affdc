import { byId, onClick } from '../../dom.js';
import { GradeLine } from './grade-line.js';
import { ElementTable } from './table.js';

/** @typedef {Group | 'grade'} Sheet */

/** @type {Sheet[]} */
const sheets = ['nodes', 'links', 'grade'];

/** What opens under the map: the table of nodes or of links, or the grade line. */
export class Drawer {
  /** @type {Sheet | null} */
  #current = null;

  /**
   * @param {import('../session.js').Session} session
   * @param {import('../coloring.js').Coloring} coloring
   * @param {{ reveal(picked: Picked): void, repaint(): void }} map
   */
  constructor(session, coloring, { reveal, repaint }) {
    this.table = new ElementTable(session, coloring, reveal);
    this.gradeLine = new GradeLine(session, repaint);
    sheets.forEach(sheet => onClick(`${sheet}-sheet`, () => this.show(sheet === this.#current ? null : sheet)));
    session.on(['opened'], () => this.show(null));
  }

  /** @param {Sheet | null} sheet @param {{ name: string, sign: number }} [sort] */
  show(sheet, sort) {
    const group = sheet === 'grade' ? null : sheet;
    this.#current = sheet;
    sheets.forEach(each => byId(`${each}-sheet`).setAttribute('aria-pressed', String(each === sheet)));
    byId('rows').hidden = byId('row-tools').hidden = !group;
    byId('grade-line').hidden = sheet !== 'grade';
    this.table.show(group, sort);
    this.gradeLine.show(sheet === 'grade');
  }
}
