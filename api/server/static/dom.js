// Builds the page from nodes, never from markup, so that users' text stays text.

export function h(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

export const badge = (verdict) => h("span", { className: `badge ${verdict}` }, verdict.replace("_", " ").toUpperCase());

export const words = (name) => name.replaceAll("_", " ");

export const link = (query, ...children) => h("a", { href: `?${new URLSearchParams(query)}` }, ...children);

export const button = (label, action, className = "plain") => h("button", { type: "button", className, onclick: guarded(action) }, label);

// For markup that the server has made and escaped: a report or a picture.
export const parsed = (markup) => new DOMParser().parseFromString(markup, "text/html");

export function download(name, blob) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10000);
}

// Shows that the action is running, and what went wrong.
export const guarded = (action) => async (event) => {
  event?.preventDefault();
  const message = document.querySelector("#message");
  message.replaceChildren();
  document.body.ariaBusy = "true";
  try {
    await action(event);
  } catch (error) {
    message.replaceChildren(h("p", { className: "remark fail" }, error.message));
    message.scrollIntoView({ block: "nearest" });
  } finally {
    document.body.ariaBusy = null;
  }
};
