// A button that moves or is made anew between the press and the release gets no click. So the page holds still for that long.

/** @type {Promise<void>} */
let released = Promise.resolve();

document.addEventListener('pointerdown', ({ target }) => {
  // A menu opens on the press, and the page may never hear of its release.
  if (!(target instanceof Element && target.closest('button, a, input[type=checkbox]'))) {
    return;
  }
  released = new Promise(resolve => {
    const listening = new AbortController();
    const release = () => {
      listening.abort();

      // The click comes just after the release.
      setTimeout(resolve);
    };
    for (const name of ['pointerup', 'pointercancel', 'contextmenu', 'blur']) {
      window.addEventListener(name, release, { signal: listening.signal });
    }
  });
}, { capture: true });

/** Ends at once, unless a button is being pressed. */
export function pressEnded() {
  return released;
}
