/**
 * @typedef {object} Touch A click, or Enter at the center.
 * @property {number} x In pixels from the top left.
 * @property {number} y
 * @property {boolean} shift
 * @property {boolean} isKey
 */

/** @typedef {{ move(x: number, y: number): void, end(isDone: boolean): void }} Drag */

/**
 * @typedef {object} Gestures Places are in pixels from the top left.
 * @property {(dx: number, dy: number, factor: number, x: number, y: number) => void} move Pans, and zooms about a place.
 * @property {() => void} fit
 * @property {(x: number, y: number) => void} point The place is NaN once the pointer has left.
 * @property {(touch: Touch) => void} click
 * @property {(touch: Touch) => void} doubleClick
 * @property {(touch: Touch) => Drag | null} drag What a drag from there does, if it does not pan.
 * @property {(dx: number, dy: number) => void} nudge
 */

// Pixels. A press that travels less than this is a click.
const slip = 4;
const keyStep = 60;
const fineStep = 10;

/** @type {Record<string, [number, number] | undefined>} */
const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Turns mouse, touch and keys into what they do on a map. @param {HTMLElement} frame @param {Gestures} map */
export function listen(frame, map) {
  listenToPointers(frame, map);
  frame.addEventListener('wheel', event => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    const { x, y } = touchOf(frame, event);
    map.move(0, 0, 2 ** (-pixels / 300), x, y);
  }, { passive: false });
  frame.addEventListener('keydown', event => {
    const action = keyAction(event, frame.clientWidth / 2, frame.clientHeight / 2, map);
    if (action) {
      event.preventDefault();
      frame.classList.add('by-keys');
      action();
      map.point(frame.clientWidth / 2, frame.clientHeight / 2);
    }
  });
}

/** @param {KeyboardEvent} event @param {number} x @param {number} y @param {Gestures} map */
function keyAction({ key, shiftKey, ctrlKey, metaKey, altKey }, x, y, map) {
  const arrow = arrows[key];
  if (arrow && !altKey) {
    const step = shiftKey ? fineStep : keyStep;
    return ctrlKey || metaKey
      ? () => map.nudge(fineStep * arrow[0], fineStep * arrow[1])
      : () => map.move(-step * arrow[0], -step * arrow[1], 1, x, y);
  }
  return ctrlKey || metaKey || altKey ? undefined : {
    '+': () => map.move(0, 0, 1.5, x, y),
    '=': () => map.move(0, 0, 1.5, x, y),
    '-': () => map.move(0, 0, 1 / 1.5, x, y),
    '0': () => map.fit(),
    'Enter': () => map.click({ x, y, shift: shiftKey, isKey: true }),
  }[key];
}

/** @param {HTMLElement} frame @param {MouseEvent} event @returns {Touch} */
function touchOf(frame, event) {
  const { left, top } = frame.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top, shift: event.shiftKey || event.ctrlKey || event.metaKey, isKey: false };
}

/** @param {HTMLElement} frame @param {Gestures} map */
function listenToPointers(frame, map) {
  /** @type {Map<number, Touch>} */
  const pressed = new Map();
  /** @type {Drag | null} */
  let drag = null;
  let isMoving = false;
  const endDrag = (/** @type {boolean} */ isDone) => {
    drag?.end(isDone);
    drag = null;
  };

  frame.addEventListener('pointerdown', event => {
    if (event.button === 0) {
      frame.setPointerCapture(event.pointerId);
      frame.classList.remove('by-keys');
      isMoving = pressed.size > 0;
      endDrag(false);
      pressed.set(event.pointerId, touchOf(frame, event));
    }
  });
  frame.addEventListener('pointermove', event => {
    const from = pressed.get(event.pointerId);
    const to = touchOf(frame, event);
    if (!from) {
      map.point(to.x, to.y);
      return;
    }
    if (!isMoving && Math.hypot(to.x - from.x, to.y - from.y) < slip) {
      return;
    }

    drag ??= isMoving ? null : map.drag(from);
    isMoving = true;
    pressed.set(event.pointerId, to);
    const other = [...pressed.values()].find(place => place !== to);
    if (drag) {
      drag.move(to.x, to.y);
    } else if (other) {
      map.move(0, 0, Math.hypot(to.x - other.x, to.y - other.y) / (Math.hypot(from.x - other.x, from.y - other.y) || 1), other.x, other.y);
    } else {
      map.move(to.x - from.x, to.y - from.y, 1, 0, 0);
    }
  });
  frame.addEventListener('pointerup', event => {
    if (pressed.delete(event.pointerId) && !isMoving) {
      map.click(touchOf(frame, event));
    }
    endDrag(true);
  });
  frame.addEventListener('pointercancel', event => {
    pressed.delete(event.pointerId);
    endDrag(false);
  });
  frame.addEventListener('keydown', event => {
    if (event.key === 'Escape' && drag) {
      event.stopPropagation();
      pressed.clear();
      endDrag(false);
    }
  });
  frame.addEventListener('dblclick', event => map.doubleClick(touchOf(frame, event)));
  frame.addEventListener('pointerleave', () => map.point(NaN, NaN));
}
