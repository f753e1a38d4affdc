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

/** A network is too large for `keep`. @param {File} file */
export function keepFile(file) {
  return withFiles(files => files.put(file, 'network')).catch(() => notify(full));
}

/** @returns {Promise<File | undefined>} */
export function recallFile() {
  return withFiles(files => files.get('network')).catch(() => undefined);
}

/** @param {(files: IDBObjectStore) => IDBRequest} use */
async function withFiles(use) {
  const opening = indexedDB.open('gradeline');
  opening.onupgradeneeded = () => opening.result.createObjectStore('files');
  const database = await outcome(opening);
  return outcome(use(database.transaction('files', 'readwrite').objectStore('files'))).finally(() => database.close());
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
