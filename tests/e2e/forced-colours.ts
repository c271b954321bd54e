import type { Page } from "@playwright/test";

/** Drawings that keep the site's own colours, and text in the colour of the plate that the browser puts behind it. */
export function lostInForcedColours(page: Page) {
  return page.evaluate(() => {
    const probe = document.body.appendChild(document.createElement("i"));
    const [canvas, ...inks] = ["Canvas", "CanvasText", "LinkText", "Highlight", "GrayText"].map((name) => {
      probe.style.color = name;
      return getComputedStyle(probe).color;
    });
    probe.remove();
    const allowed = ["none", canvas, ...inks];

    const drawings = [...document.querySelectorAll("figure svg :not(g, title)")].filter((shape) => {
      const { fill, stroke } = getComputedStyle(shape);
      // A line has nothing to fill.
      return !allowed.includes(stroke) || (shape.localName !== "line" && !allowed.includes(fill));
    });
    const texts = [...document.querySelectorAll("main :not(svg *, :empty)")].filter((element) => {
      const { color, forcedColorAdjust } = getComputedStyle(element);
      return color === canvas && forcedColorAdjust !== "none";
    });
    return [...drawings, ...texts].map((element) => element.outerHTML.slice(0, 100));
  });
}
