// A run's report, the list of past runs, and the choice of rule packs.
import { badge, button, download, h, link, parsed } from "./dom.js";
import { getJson, send } from "./service.js";

const FORMATS = ["html", "xlsx", "csv", "json"];

// `apply` takes a suggestion's change; without it, suggestions are only shown.
export async function showRun(id, apply) {
  const path = `v1/checks/${encodeURIComponent(id)}`;
  const report = parsed(await (await send(`${path}?format=html`)).text()).querySelector(".report");
  for (const steps of report.querySelectorAll("details")) steps.open = false;
  if (apply) {
    report.querySelector(".overview").remove();
    for (const item of report.querySelectorAll("[data-change]")) item.prepend(button("Apply", () => apply(JSON.parse(item.dataset.change)), "apply"));
  }
  const save = (format) => async () => download(`report.${format}`, await (await send(`${path}?format=${format}`)).blob());
  const downloads = FORMATS.map((format) => button(format.toUpperCase(), save(format)));
  const result = document.querySelector("#result");
  result.replaceChildren(report, h("p", { className: "buttons" }, "Download the report:", downloads, link({ run: id }, "Link to this run")));
  result.focus({ preventScroll: true });
  if (apply) result.scrollIntoView();
}

export async function packChoice() {
  const box = ({ name, version }) => h("label", { className: "pack" }, h("input", { type: "checkbox", value: name }), ` ${name}, version ${version}`);
  const packs = await getJson("v1/packs");
  return packs.length > 0 && h("fieldset", { id: "packs" }, h("legend", {}, "Company rules"), packs.map(box));
}

export const chosenPacks = () => [...document.querySelectorAll("#packs :checked")].map((box) => ["rules", box.value]);

export async function runs(query) {
  const filters = [...query].filter(([name, value]) => value && name !== "runs");
  const { items, next } = await getJson(`v1/checks?${new URLSearchParams(filters)}`);
  const filter = (label, node) => h("label", {}, label, Object.assign(node, { value: query.get(node.name) ?? "" }));
  const verdicts = ["", "pass", "warn", "incomplete", "fail", "error"].map((value) => h("option", { value }, value || "any"));
  const row = (run) =>
    h("tr", {}, [badge(run.verdict), link({ run: run.id }, run.name ?? run.file), new Date(run.created_at).toLocaleString(), run.key_name].map((cell) => h("td", {}, cell)));
  return h(
    "div",
    {},
    h("h1", {}, "Past runs"),
    h(
      "form",
      { className: "fields" },
      h("input", { type: "hidden", name: "runs" }),
      filter("verdict", h("select", { name: "verdict" }, verdicts)),
      filter("from", h("input", { type: "date", name: "since" })),
      filter("to", h("input", { type: "date", name: "until" })),
      filter("metadata", h("input", { name: "metadata", placeholder: "part=4711" })),
      h("p", {}, h("button", {}, "Filter")),
    ),
    items.length
      ? h("div", { className: "scroll" }, h("table", {}, h("thead", {}, h("tr", {}, ["Verdict", "Design", "Time", "Key"].map((head) => h("th", {}, head)))), items.map(row)))
      : h("p", {}, "No runs."),
    next && h("p", {}, link({ ...Object.fromEntries(query), before: next }, "Older runs")),
  );
}
