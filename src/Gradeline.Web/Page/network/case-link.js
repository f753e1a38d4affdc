import { byId, onClick } from '../dom.js';
import { written } from './files.js';

/** Keeps a network case the same under Case and on the map, as the user goes from one to the other. */
export class CaseLink {
  /** @param {import('../case/case-view.js').CaseView} caseView @param {import('./network-view.js').NetworkView} networkView */
  constructor(caseView, networkView) {
    this.caseView = caseView;
    this.networkView = networkView;
    onClick('map-case', () => this.#open());
    networkView.session.on(['opened'], () => this.#offer());
  }

  get #case() {
    return this.caseView.text.content?.network ? this.caseView.text.now : null;
  }

  get #isLinked() {
    return this.networkView.session.work?.record.caseText === this.caseView.text.now.text;
  }

  /** The map takes up the case if it has nothing else, or an older text of it. Otherwise a button offers to. */
  async toMap() {
    await this.caseView.text.settled();
    const { work } = this.networkView.session;
    const isOlder = work && work.record.caseText !== null && work.record.name === this.#case?.name && !this.#isLinked;
    if (this.#case && (!work || isOlder)) {
      this.#open();
    }
    this.#offer();
  }

  /** The case takes the map's changes as one step of its own, unless it has changed itself since. */
  async toCase() {
    const work = await this.networkView.session.settled();
    const text = work && this.#isLinked ? await (await written(work)).body.text() : null;
    if (work && text !== null && this.#isLinked && text !== work.record.caseText) {
      const { nodes, links } = this.networkView.session.latest()?.model ?? {};
      this.caseView.revise(text, { nodes: nodes?.examples ?? [], links: links?.examples ?? [] });
      void work.change({ caseText: text });
    }
  }

  /** Puts the case on the map. False if it is no network. */
  async map() {
    await this.caseView.text.settled();
    if (this.#case) {
      this.#open();
    }
    return this.#case !== null;
  }

  #open() {
    const { name = '', text = '' } = this.#case ?? {};

    // The name's ending tells a case from an .inp file.
    this.networkView.open(new File([text], /\.(ya?ml|json)$/i.test(name) ? name : `${name}.yaml`), text);
  }

  #offer() {
    byId('map-case').hidden = !this.#case || this.#isLinked;
  }
}
