import { byId, element, fill } from '../../dom.js';
import { DrawTool } from './draw-tool.js';
import { listen } from './gestures.js';
import { SelectTool } from './select-tool.js';
import { toolIcon } from './symbols.js';

const placing = 'Click to place it. On a pipe, it splits the pipe. Esc stops.';
const leading = 'Click from node to node. A click on no node makes a junction, and Shift+click a bend. Esc stops.';
const joining = 'Click its inlet, then its outlet. A click on no node makes a junction. Esc stops.';

const tools = [
  { kind: 'select', name: 'Select', key: 'v', hint: '' },
  { kind: 'junction', name: 'Junction', key: 'j', hint: placing },
  { kind: 'reservoir', name: 'Reservoir', key: 'r', hint: placing },
  { kind: 'tank', name: 'Tank', key: 't', hint: placing },
  { kind: 'pipe', name: 'Pipe', key: 'p', hint: leading },
  { kind: 'pump', name: 'Pump', key: 'u', hint: joining },
  { kind: 'prv', name: 'Valve', key: 'l', hint: joining },
];

/** The tools beside the map. It hands each gesture to the one that is in hand. */
export class Toolbox {
  /** Null while selecting. @type {DrawTool | null} */
  #drawing = null;

  #buttons = tools.map(({ kind, name, key }) => element('button', {
    'title': `${name} (${key.toUpperCase()})`,
    'aria-label': name,
    'aria-keyshortcuts': key,
    'click': () => this.take(kind),
  }, toolIcon(kind), element('kbd', {}, key.toUpperCase())));

  /** @param {import('../session.js').Session} session @param {import('./map.js').NetworkMap} map @param {() => void} restore */
  constructor(session, map, restore) {
    this.session = session;
    this.map = map;
    const select = new SelectTool(session, map, restore);
    fill(byId('toolbox'), ...this.#buttons);
    listen(byId('map'), {
      move: (dx, dy, factor, x, y) => map.move(dx, dy, factor, x, y),
      fit: () => map.fit(),
      point: (x, y) => {
        map.point(x, y);
        this.#drawing?.point(x, y);
      },
      click: touch => (this.#drawing ?? select).click(touch),
      doubleClick: touch => this.#drawing ? undefined : select.doubleClick(touch),
      drag: touch => this.#drawing ? null : select.drag(touch),
      nudge: (dx, dy) => select.nudge(dx, dy),
    });
    session.on(['opened'], () => this.#hold('select'));
  }

  /** @param {string} kind */
  take(kind) {
    this.#hold(kind);
    byId('map').focus();
  }

  /** What takes up the tool of a key, if there is one. @param {string} key */
  actionOf(key) {
    const tool = tools.find(each => each.key === key);
    return tool && (() => this.take(tool.kind));
  }

  /** Ends the link that is being drawn, which an undo may have taken the start of. */
  interrupt() {
    this.#drawing?.stop();
  }

  /** Ends the link that is being drawn, or else puts the tool down. False if there was neither. */
  escape() {
    const drawing = this.#drawing;
    if (drawing?.isDrawing) {
      drawing.stop();
    } else {
      this.#hold('select');
    }
    return drawing !== null;
  }

  /** @param {string} kind */
  #hold(kind) {
    const tool = tools.find(each => each.kind === kind) ?? tools[0];
    this.#drawing?.stop();
    this.#drawing = tool === tools[0] ? null : new DrawTool(this.session, this.map, kind, tool.name.toLowerCase());
    this.#buttons.forEach((button, i) => button.setAttribute('aria-pressed', String(tools[i] === tool)));
    byId('map').classList.toggle('drawing', this.#drawing !== null);
    byId('hint').textContent = tool.hint && `${tool.name}: ${tool.hint}`;
  }
}
