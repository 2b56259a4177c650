// The start: a file to check, or an element type to fill in.
import { guarded, h, link, words } from "./dom.js";
import { chosenPacks, packChoice, showRun } from "./runs.js";
import { getJson } from "./service.js";

export async function home() {
  const types = await getJson("v1/types");
  const file = h("input", { type: "file", onchange: guarded(() => submit(file.files[0]).finally(() => (file.value = ""))) });
  const kind = h(
    "select",
    { id: "kind" },
    h("option", { value: "" }, "Tell from the file"),
    h("option", { value: "bom" }, "A parts list or an offer"),
    types.map(({ type }) => h("option", { value: type }, `A table of: ${words(type)}`)),
  );
  const examples = ["50 H7/s6", "6205-2RS", "8x32x36", "42CrMo4"].map((q) => [" ", link({ q }, q)]);
  return h(
    "div",
    {},
    h("h1", {}, "Check a design against the standards"),
    h("p", { className: "quiet examples" }, "Or look up a fit, a bearing, a spline or a material:", examples),
    h(
      "div",
      { className: "drop" },
      h("label", {}, "Drop a design, a table or a parts list anywhere on this page, or choose a file", file),
      h("label", {}, "What it holds", kind),
      await packChoice(),
    ),
    h("h2", {}, "Check one element"),
    h("ul", { className: "types" }, types.map(({ type, summary }) => h("li", {}, link({ type }, words(type)), h("small", {}, summary)))),
  );
}

export function acceptDrops() {
  document.ondragover = (event) => event.preventDefault();
  document.ondrop = (event) => event.dataTransfer.files.length && guarded(() => submit(event.dataTransfer.files[0]))(event);
}

async function submit(file) {
  if (!file) return;
  const kind = document.querySelector("#kind")?.value ?? "";
  const body = new FormData();
  body.append("file", file);
  const post = (route, more = []) => getJson(`v1/${route}?${new URLSearchParams([...chosenPacks(), ...more])}`, { method: "POST", body });
  const asParts = (error) => {
    if (kind || /\.(ya?ml|json|toml)$/i.test(file.name) || !/--type/.test(error.message)) throw error;
    return post("boms");
  };
  const run = await (kind === "bom" ? post("boms") : post("checks", kind ? [["type", kind]] : []).catch(asParts));
  history.pushState(null, "", `?run=${run.id}`);
  window.onpopstate = () => location.hash || location.reload();
  document.querySelector("#view").replaceChildren();
  await showRun(run.id);
}
