// Draws a curve of risk on logarithmic axes, at the width of its SVG. A point is [risk, adults].
"use strict";

function drawRiskPlot(svg, { curve, main, chosen, target, count, percent }) {
  const width = svg.clientWidth, height = svg.clientHeight;
  const box = { left: 52, right: width - 14, top: 26, bottom: height - 44 };
  const every = [...curve.points, ...curve.lower, ...curve.upper, ...(main?.points ?? [])];
  const sizes = [...every.map(([, adults]) => adults), ...curve.samples.map(([adults]) => adults)];
  const [fewest, most] = [Math.min(...sizes) / 1.2, Math.max(...sizes) * 1.2];
  const least = Math.min(0.001, ...every.map(([risk]) => risk));
  const x = (adults) => box.left + (box.right - box.left) * Math.log(adults / fewest) / Math.log(most / fewest);
  const y = (risk) => box.top + (box.bottom - box.top) * Math.log(Math.max(risk, least)) / Math.log(least);
  const path = (points) => points.map(([risk, adults]) => `${x(adults)},${y(risk)}`).join(" ");

  function add(tag, kind, attributes, text = "") {
    const shape = svg.appendChild(document.createElementNS(svg.namespaceURI, tag));
    for (const entry of Object.entries({ class: kind, ...attributes })) shape.setAttribute(...entry);
    shape.textContent = text;
    return shape;
  }

  svg.replaceChildren();
  for (let power = 0; 10 ** power >= least * 0.999; power--) {
    const at = y(10 ** power);
    add("line", "grid", { x1: box.left, x2: box.right, y1: at, y2: at });
    add("text", "end", { x: box.left - 6, y: at + 4 }, percent(10 ** power));
  }
  const decades = Math.log10(most / fewest);
  const steps = decades < 0.7 ? [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8] : decades < 2.5 ? [1, 2, 5] : [1];
  let free = 0; // where the last label ended
  for (let power = Math.floor(Math.log10(fewest)); 10 ** power <= most; power++) {
    for (const adults of steps.map((step) => step * 10 ** power).filter((n) => fewest <= n && n <= most)) {
      add("line", "grid", { x1: x(adults), x2: x(adults), y1: box.top, y2: box.bottom });
      const label = add("text", "middle", { x: x(adults), y: box.bottom + 17 }, count(adults));
      const half = label.getComputedTextLength() / 2;
      if (x(adults) - half < free || x(adults) + half > width) label.remove();
      else free = x(adults) + half + 8;
    }
  }
  add("text", "title", { x: 0, y: 13 }, curve.words.risk);
  add("text", "title middle", { x: (box.left + box.right) / 2, y: height - 6 }, curve.words.adults);

  const [one, other] = curve.samples.length
    ? [2, 3].map((end) => curve.samples.map((sample) => [sample[end], sample[0]]))
    : [curve.lower, curve.upper];
  if (one.length) add("polygon", "band", { points: path([...one, ...[...other].reverse()]) });
  if (main) add("polyline", "main", { points: path(main.points) });
  add("polyline", "curve", { points: path(curve.points) });
  for (const [adults, risk] of curve.samples) {
    if (risk >= least) add("circle", "sample", { cx: x(adults), cy: y(risk), r: 2.5 });
  }
  if (target) {
    const [cx, cy] = [x(target.adults), y(target.risk)];
    add("line", "accepted", { x1: box.left, x2: box.right, y1: cy, y2: cy });
    if (target.ends) add("line", "interval", { x1: x(target.ends[0]), x2: x(target.ends[1]), y1: cy, y2: cy });
    add("path", "target", { d: `M${cx - 9},${cy} l9,-9 l9,9 l-9,9 z` });
  }
  if (chosen) {
    const [cx, cy] = [x(chosen.adults), y(chosen.risk)];
    add("line", "drop", { x1: cx, x2: cx, y1: cy, y2: box.bottom });
    add("circle", "chosen", { cx, cy, r: 5.5 });
  }
  return [fewest, most];
}
