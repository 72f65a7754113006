// A table or an equation that is wider than the screen scrolls on its own, and a keyboard can
// scroll only what it can focus.
"use strict";

(() => {
  const SMALLEST = 0.55; // of its own size: an equation shrinks this far before it scrolls

  // A caption inside the region would be as wide as its table, and scroll away with it.
  function captionAbove(region) {
    const table = region.querySelector("table"), caption = document.createElement("p");
    if (!table || region.hasAttribute("role")) return;
    region.setAttribute("role", "region");
    if (!table.caption) return region.setAttribute("aria-label", table.rows[0].cells[0].textContent);
    caption.className = "table-caption";
    caption.id = table.id; // so that a link to the table shows its caption too
    caption.append(...table.caption.childNodes);
    table.deleteCaption();
    table.removeAttribute("id");
    region.before(caption);
    for (const named of [region, table]) named.setAttribute("aria-labelledby", caption.id);
  }

  function fit(region) {
    const scrolls = region.scrollWidth > region.clientWidth;
    if (scrolls) region.tabIndex = 0;
    else region.removeAttribute("tabindex");
    if (scrolls) captionAbove(region);
  }

  const watcher = new ResizeObserver((changes) =>
    requestAnimationFrame(() => changes.forEach(({ target }) => fit(target))));

  // MathJax breaks no lines. Before it starts, equations that stand side by side are stacked.
  document.addEventListener("readystatechange", () => {
    if (!matchMedia("(max-width: 540px)").matches) return;
    for (const { lastChild: tex } of document.querySelectorAll("div.math")) {
      const parts = tex.textContent.trim().slice(2, -2).split("\\qquad");
      const whole = (part) => part.split("{").length === part.split("}").length && !/\\(begin|left)/.test(part);
      if (parts.length > 1 && parts.every(whole)) tex.textContent = `\\[\\displaylines{${parts.join("\\\\ ")}}\\]`;
    }
  }, { once: true });

  window.addEventListener("load", async () => {
    await window.MathJax?.startup?.promise;
    for (const drawing of document.querySelectorAll(".math mjx-container > svg")) {
      drawing.style.minWidth = `calc(${SMALLEST} * ${drawing.getAttribute("width")})`;
    }
    const regions = "div.math mjx-container, .pst-scrollable-table-container";
    document.querySelectorAll(regions).forEach((region) => watcher.observe(region));
  });
})();
