// A box runs pasted cells together, and "62 540" is then read as one number with a space between its thousands.
import { notify } from './dom.js';

export const severalRefused = 'Nothing was pasted: that may be several numbers, and this takes one. Copy one cell, or type it.';

/** A spreadsheet ends even one cell with a line break. @param {string} text */
export function hasCells(text) {
  return /[\t\r\n]/.test(text.trim());
}

/** Cells, or such as "62 540" and "0; 62". The space of "1 1/2" is within one number. @param {string} text */
export function isSeveralNumbers(text) {
  return hasCells(text) || /\d\s*;|\d,? +[-+−]?\d+(?![\d/])/.test(text);
}

/** Guards every box on the page that has no better use for cells. Words are let through, since the box may be for a title. */
export function refuseSeveralNumbers() {
  const screen = (/** @type {Event} */ event, /** @type {DataTransfer | null} */ data) => {
    const text = data?.getData('text/plain') ?? '';
    const isBox = event.target instanceof HTMLInputElement && event.target.type !== 'search';
    if (isBox && !event.defaultPrevented && /^\s*[-+−]?[\d.,]+[\s,;]+[-+−]?[\d.,]/.test(text) && isSeveralNumbers(text)) {
      event.preventDefault();
      notify(severalRefused);
    }
  };
  document.addEventListener('paste', event => screen(event, event.clipboardData));
  document.addEventListener('drop', event => screen(event, event.dataTransfer));
}
