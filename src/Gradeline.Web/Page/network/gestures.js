/**
 * @typedef {object} Gestures Places are in pixels from the top left.
 * @property {(dx: number, dy: number, factor: number, x: number, y: number) => void} move Pans, and zooms about a place.
 * @property {() => void} fit
 * @property {(x: number, y: number) => void} point The place is NaN once the pointer has left.
 * @property {(x: number, y: number, reach: number) => void} pick
 */

// Pixels. A press that travels less than this is a click.
const slip = 4;
const keyStep = 60;

/** Turns mouse, touch and keys into moves of a map. @param {HTMLElement} frame @param {Gestures} map */
export function listen(frame, map) {
  /** @type {Map<number, { x: number, y: number }>} */
  const pressed = new Map();
  let traveled = 0;
  const placeOf = (/** @type {MouseEvent} */ event) => {
    const { left, top } = frame.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };

  frame.addEventListener('pointerdown', event => {
    if (event.button === 0) {
      frame.setPointerCapture(event.pointerId);
      traveled = pressed.size === 0 ? 0 : Infinity;
      pressed.set(event.pointerId, placeOf(event));
    }
  });
  frame.addEventListener('pointermove', event => {
    const [from, to] = [pressed.get(event.pointerId), placeOf(event)];
    if (!from) {
      map.point(to.x, to.y);
      return;
    }
    pressed.set(event.pointerId, to);
    traveled += Math.hypot(to.x - from.x, to.y - from.y);
    const other = [...pressed.values()].find(place => place !== to);
    if (other) {
      map.move(0, 0, Math.hypot(to.x - other.x, to.y - other.y) / (Math.hypot(from.x - other.x, from.y - other.y) || 1), other.x, other.y);
    } else {
      map.move(to.x - from.x, to.y - from.y, 1, 0, 0);
    }
  });
  frame.addEventListener('pointerup', event => {
    if (pressed.delete(event.pointerId) && traveled < slip) {
      map.pick(placeOf(event).x, placeOf(event).y, 10);
    }
  });
  frame.addEventListener('pointercancel', event => pressed.delete(event.pointerId));
  frame.addEventListener('pointerleave', () => map.point(NaN, NaN));
  frame.addEventListener('wheel', event => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    map.move(0, 0, 2 ** (-pixels / 300), placeOf(event).x, placeOf(event).y);
  }, { passive: false });
  frame.addEventListener('keydown', event => {
    const [x, y] = [frame.clientWidth / 2, frame.clientHeight / 2];
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : {
      'ArrowLeft': () => map.move(keyStep, 0, 1, x, y),
      'ArrowRight': () => map.move(-keyStep, 0, 1, x, y),
      'ArrowUp': () => map.move(0, keyStep, 1, x, y),
      'ArrowDown': () => map.move(0, -keyStep, 1, x, y),
      '+': () => map.move(0, 0, 1.5, x, y),
      '=': () => map.move(0, 0, 1.5, x, y),
      '-': () => map.move(0, 0, 1 / 1.5, x, y),
      '0': () => map.fit(),
      'Enter': () => map.pick(x, y, Infinity),
    }[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  });
}
