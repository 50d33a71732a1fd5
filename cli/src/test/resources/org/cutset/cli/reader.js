// What a reader does with a page, and sees on it. Tests put this before the page's own scripts.
"use strict";

window.faults = [];
addEventListener("error", (event) => faults.push(`${event.message} at line ${event.lineno}`));
addEventListener("securitypolicyviolation", (event) => faults.push(`blocked: ${event.blockedURI}`));

const reader = {
  all: (selector, within = document) => [...within.querySelectorAll(selector)],

  one(selector, text = "") {
    const found = reader.all(selector).find((element) => element.textContent.startsWith(text));
    if (!found) throw new Error(`there is no ${selector} that reads ${text}`);
    return found;
  },

  texts: (selector) =>
    reader
      .all(selector)
      .filter((element) => element.getClientRects().length)
      .map((element) => element.innerText ?? element.textContent),

  click(selector, text) {
    const element = reader.one(selector, text);
    element.focus();
    element.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  },

  pick(text) {
    const option = reader.one("option", text);
    option.selected = true;
    option.parentNode.dispatchEvent(new Event("change"));
  },

  search(text, key) {
    const box = reader.one("input[type=search]");
    box.value = text;
    box.dispatchEvent(new Event("input"));
    if (key) box.dispatchEvent(new KeyboardEvent("keydown", { key }));
  },

  // Applies the style of print on the screen.
  print() {
    for (const rule of [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules])) {
      if (rule.media?.mediaText === "print") rule.media.mediaText = "all";
    }
  },

  // The file that a button would save.
  save(button) {
    let file;
    URL.createObjectURL = (blob) => ((file = blob), "#");
    HTMLAnchorElement.prototype.click = () => {};
    button.click();
    return file.text();
  },

  async savedFigure() {
    const text = await reader.save(reader.one("figcaption button"));
    return new DOMParser().parseFromString(text, "image/svg+xml");
  },

  isInView(element) {
    const { left, top, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
  },

  node: (name) => reader.all(".node").find((node) => node.querySelector("title").textContent === name),
  words: (name) => reader.all("text", reader.node(name)).map((text) => text.textContent),
  style: (name, part) => getComputedStyle(reader.node(name).querySelector(part)),

  // Points along a line, on the screen.
  points: (path) =>
    Array.from({ length: path.getTotalLength() / 2 }, (_, i) =>
      DOMPoint.fromPoint(path.getPointAtLength(2 * i)).matrixTransform(path.getScreenCTM()),
    ),

  // The labels and symbols of a figure that touch each other, that a line runs through, or that leave the figure.
  collisions(svg) {
    const parts = reader.all(".node text, .node .symbol, text.label, .legend text", svg);
    const boxes = new Map(parts.map((part) => [part, part.getBoundingClientRect()]));
    const holds = (box, { x, y }) => x > box.left + 1 && x < box.right - 1 && y > box.top + 1 && y < box.bottom - 1;
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom;
    const owner = (part) => part.closest(".node") ?? part;
    const points = reader.all(".link", svg).flatMap(reader.points);
    const frame = svg.getBoundingClientRect();
    return [...boxes]
      .filter(
        ([part, box]) =>
          box.left < frame.left - 1 ||
          box.right > frame.right + 1 ||
          points.some((point) => holds(box, point) && !part.matches("path")) ||
          points.some((point) => part.matches("path") && reader.isDeepIn(part, point)) ||
          parts.some((other) => owner(other) !== owner(part) && meet(box, boxes.get(other))),
      )
      .map(([part]) => owner(part).textContent);
  },

  // Each family as its lines show it, by what they touch: "parents > offspring".
  families() {
    const symbols = reader.all(".node .symbol").map((symbol) => [symbol.parentNode, symbol.getBoundingClientRect()]);
    const touched = (line, isAt) => {
      const points = reader.points(line);
      const nodes = symbols.filter(([node, box]) => points.some((point) => isAt(point, box, node)));
      return nodes.map(([node]) => node.querySelector("title").textContent).sort();
    };
    const atTop = ({ x, y }, box) => Math.abs(x - box.left - box.width / 2) < 2 && Math.abs(y - box.top) < 4;
    const atSide = ({ x, y }, box) => x > box.left - 3 && x < box.right + 3 && y > box.top && y < box.bottom;
    return reader
      .all(".family")
      .map((family) => {
        const [descent, mating] = reader.all(".link", family);
        const start = reader.points(descent)[0];
        const under = (_, box, node) =>
          Math.abs(start.x - box.left - box.width / 2) < 9 &&
          Math.abs(start.y - node.getBoundingClientRect().bottom) < 6;
        const isJoined = mating && reader.points(mating).some(({ x, y }) => Math.hypot(x - start.x, y - start.y) < 3);
        return `${isJoined ? touched(mating, atSide) : touched(descent, under)} > ${touched(descent, atTop)}`;
      })
      .sort();
  },

  // The longest stretch, in pixels, over which the lines of two families run together.
  longestOverlap() {
    const lines = reader.all(".family").map((family) => reader.all(".link", family).flatMap(reader.points));
    const isOn = (line) => (a) => line.some((b) => Math.abs(a.x - b.x) < 2 && Math.abs(a.y - b.y) < 2);
    const stretch = (a, b) =>
      Math.max(
        ...a
          .map(isOn(b))
          .map(Number)
          .join("")
          .split("0")
          .map((run) => 2 * run.length),
      );
    return Math.max(0, ...lines.flatMap((a, i) => lines.slice(0, i).map((b) => stretch(a, b))));
  },

  isDeepIn(shape, point) {
    const { left, top, width } = shape.getBoundingClientRect();
    return Math.hypot(point.x - left - width / 2, point.y - top - width / 2) < 0.3 * width;
  },
};
