// Keeps work in the browser, so that a reload loses none.
import { notify } from './dom.js';

const full = 'The browser has no room to keep this, so a reload would lose it. Keep its file.';

/**
 * What this tab last kept, or else what any tab did.
 * @param {string} key
 * @returns {any}
 */
export function recall(key) {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? localStorage.getItem(key) ?? 'null');
  } catch {
    return null;
  }
}

/** @param {string} key @param {unknown} value */
export function keep(key, value) {
  try {
    const json = JSON.stringify(value);
    sessionStorage.setItem(key, json);
    localStorage.setItem(key, json);
  } catch {
    notify(full);
  }
}

/**
 * For what is too large for `keep`. It gives the outcome of the request once all that was asked has been written.
 * @param {(files: IDBObjectStore) => IDBRequest} use
 * @returns {Promise<any>}
 */
export async function withFiles(use) {
  const opening = indexedDB.open('gradeline');
  opening.onupgradeneeded = () => opening.result.createObjectStore('files');
  const database = await outcome(opening);
  return new Promise((resolve, reject) => {
    const transaction = database.transaction('files', 'readwrite');
    const request = use(transaction.objectStore('files'));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function outcome(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
