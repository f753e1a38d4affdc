import { ink } from './symbols.js';

const lineHeight = 13;

// Each eighth of a turn, from the upper right.
const ways = [-1, -3, 1, 3, 0, 4, -2, 2].map(eighths => eighths * Math.PI / 4);

/**
 * Writes IDs, each on the side where its links leave most room. One that would cover another is left out.
 * @param {CanvasRenderingContext2D} pen
 * @param {import('./painter.js').Scene} scene
 * @param {import('./painter.js').View} view
 * @param {number[]} nodes
 * @param {number} radius That of a junction's mark.
 */
export function label(pen, { geometry, run, picked: all }, view, nodes, radius) {
  const picked = all.length === 1 ? all[0] : null;
  const leaving = geometry.leaving(picked?.group === 'nodes' ? [...nodes, picked.index] : nodes);
  /** @type {{ x: number, y: number, width: number }[]} */
  const placed = [];
  const others = nodes.filter(index => picked?.group !== 'nodes' || picked.index !== index);
  pen.lineWidth = 3;
  pen.strokeStyle = '#fff';
  pen.fillStyle = ink;
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  for (const each of [...picked ? [picked] : [], ...others.map(index => /** @type {Picked} */ ({ group: 'nodes', index }))]) {
    const { ids, kinds } = run.model[each.group];
    const center = geometry.centerOf(each);
    const taken = each.group === 'nodes' ? leaving.get(each.index) ?? [] : [center.angle, center.angle + Math.PI];
    const crowding = (/** @type {number} */ way) => Math.max(0.2, ...taken.map(angle => Math.cos(angle - way)));
    const gap = radius + (each === picked ? 11 : kinds[each.index] === 'junction' ? 3 : 8);
    pen.font = each === picked ? '600 13px system-ui, sans-serif' : '11px system-ui, sans-serif';
    const { width } = pen.measureText(ids[each.index]);
    const box = ways.toSorted((a, b) => crowding(a) - crowding(b)).slice(0, 3).map(way => ({
      x: view.x + view.zoom * center.x + gap * Math.cos(way) + Math.round(Math.cos(way)) * width / 2,
      y: view.y + view.zoom * center.y + gap * Math.sin(way) + Math.round(Math.sin(way)) * lineHeight / 3,
      width,
    })).find(({ x, y }) =>
      placed.every(other => Math.abs(other.y - y) >= lineHeight || 2 * Math.abs(other.x - x) > other.width + width + 6));
    if (box) {
      placed.push(box);
      pen.strokeText(ids[each.index], box.x, box.y);
      pen.fillText(ids[each.index], box.x, box.y);
    }
  }
}
