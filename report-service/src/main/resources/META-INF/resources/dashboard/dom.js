/**
 * Builds the page from nodes. A string is always text, and never markup.
 *
 * @typedef {Node | string | null | undefined | false} Child
 */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {Child[]} children
 */
export function el(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @template {Element} Made
 * @param {Made} node
 * @param {Record<string, string>} attributes
 * @param {Child[]} children
 */
export function filled(node, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...nodes(children));
  return node;
}

/**
 * Shows new content and touches only what differs, so that focus, selection and a click in progress survive an update.
 * The content may have no listeners of its own.
 *
 * @param {Node} parent
 * @param {Child[]} children
 */
export function show(parent, ...children) {
  const next = nodes(children);
  const old = [...parent.childNodes];
  next.forEach((node, i) => {
    const before = old.at(i);
    if (!before) {
      parent.appendChild(node);
    } else if (before.cloneNode().isEqualNode(node.cloneNode())) {
      show(before, ...node.childNodes);
    } else {
      before.replaceWith(node);
    }
  });
  old.slice(next.length).forEach((node) => node.remove());
}

/** @param {Child[]} children */
function nodes(children) {
  return children.flatMap((child) => (!child ? [] : [typeof child === "string" ? new Text(child) : child]));
}

/**
 * @param {string} label
 * @param {() => void} action
 * @param {Record<string, string>} attributes
 */
export function button(label, action, attributes = {}) {
  const node = el("button", { type: "button", ...attributes }, label);
  node.addEventListener("click", action);
  return node;
}

/**
 * @param {string} heading
 * @param {Child[]} content
 */
export function panel(heading, ...content) {
  return el("section", { class: "panel" }, el("h2", {}, heading), ...content);
}

/** @param {Child[]} content */
export function note(...content) {
  return el("p", { class: "soft" }, ...content);
}

/**
 * @param {string[]} header
 * @param {Child[][]} rows
 * @param {(column: number) => boolean} numeric
 */
export function table(header, rows, numeric = () => false) {
  /** @param {number} column */
  const style = (column) => ({ class: numeric(column) ? "number" : "" });
  const head = el("tr", {}, ...header.map((name, i) => el("th", style(i), name)));
  const body = rows.map((cells) => el("tr", {}, ...cells.map((cell, i) => el("td", style(i), cell))));
  return el("div", { class: "scroll" }, el("table", {}, el("thead", {}, head), el("tbody", {}, ...body)));
}
