/** An element. A string child is always text, so nothing from a file or an answer can become markup. */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

export function button(label, onclick, style = "") {
  return el("button", { type: "button", class: `button ${style}`, onclick }, label);
}

export function card(title, actions, ...content) {
  const header = el("header", {}, el("h2", {}, title), el("div", { class: "actions" }, actions));
  return el("section", { class: "card", "aria-label": title }, header, content);
}

/** One of the page's own labels, with "H_max" set as a subscript. */
export function symbols(label) {
  return label.split(/_(\w+(?:\/\d+)?)/).map((part, index) => (index % 2 ? el("sub", {}, part) : part));
}

/** A sentence of the API's, with `names` set as code. */
export function prose(text) {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? el("code", {}, part) : part));
}

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Where the clipboard is closed, as on plain HTTP, the text is selected and copied the older way. */
export async function copyText(element) {
  try {
    await navigator.clipboard.writeText(element.textContent);
    return true;
  } catch {
    getSelection().selectAllChildren(element);
    return document.execCommand("copy");
  }
}
