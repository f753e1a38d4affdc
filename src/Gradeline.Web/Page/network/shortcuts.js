import { byId } from '../dom.js';
import { Selection } from './selection.js';

/**
 * The keys of the whole network view. The map has its own besides, for moving about.
 * @param {import('./session.js').Session} session
 * @param {import('./drawing/toolbox.js').Toolbox} toolbox
 * @param {{ save(): void, undo(count: number): void, remove(): void, gradeLine(): void, type(): void }} actions
 */
export function listenForShortcuts(session, toolbox, actions) {
  const selectAll = () => session.select(new Selection({ nodes: session.run?.model.nodes.ids, links: session.run?.model.links.ids }));

  /** @param {KeyboardEvent} event @returns {(() => unknown) | undefined} */
  const actionOf = event => {
    const key = event.key.toLowerCase();
    const target = event.target instanceof HTMLElement ? event.target : document.body;
    const isTyping = target.matches('input:not([type=range], [type=checkbox]), textarea, select');
    if (event.ctrlKey || event.metaKey) {
      // A box that is being typed in keeps the browser's own undo. Once it has been sent, it is the network's to undo.
      const isOwn = isTyping && (!target.dataset.key || 'isTyped' in target.dataset);
      return key === 's' ? actions.save
        : key === 'z' && !isOwn ? () => actions.undo(event.shiftKey ? -1 : 1)
        : key === 'y' && !isOwn ? () => actions.undo(-1)
        : key === 'a' && !isTyping ? selectAll
        : undefined;
    }
    if (isTyping) {
      return key === 'escape' ? () => byId('map').focus() : undefined;
    }
    return event.altKey ? undefined : {
      'escape': () => toolbox.escape() || session.select(new Selection()),
      'delete': actions.remove,
      'backspace': actions.remove,
      'e': actions.type,
      'g': actions.gradeLine,
      '/': () => byId('search-id', HTMLInputElement).select(),
    }[key] ?? toolbox.actionOf(key);
  };

  document.addEventListener('keydown', event => {
    const action = byId('network').hidden || !session.work || document.querySelector('dialog[open]') ? undefined : actionOf(event);
    if (action) {
      event.preventDefault();
      action();
    }
  });
}
