// The answer of the search box.
import { h, link, parsed, words } from "./dom.js";
import { getJson } from "./service.js";

const APART = ["designation", "name", "source", "evidence", "notes", "equivalents"];

export async function lookUp(text) {
  const { element, data, citation, units, pictures } = await getJson(`v1/search?${new URLSearchParams({ q: text })}`);
  const title = data.designation ?? data.name ?? `${data.size_mm} ${data.tolerance_class}`;
  document.title = `${title} – mechnorm`;
  const start = Object.assign(link(element, `Check this ${words(element.type)}`), { className: "action" });
  return h(
    "div",
    {},
    h("h1", {}, title, " ", h("small", {}, words(element.type))),
    h("p", { className: "quiet", title: data.source }, citation, " ", h("span", { className: `evidence ${data.evidence}` }, data.evidence)),
    (data.notes ?? []).map((note) => h("p", { className: "remark" }, note)),
    h(
      "div",
      { className: "figures" },
      h("table", {}, rows(data, units), equivalents(data.equivalents ?? [])),
      h("div", {}, pictures.map((picture) => h("figure", {}, parsed(picture).querySelector("svg"))), h("p", {}, start)),
    ),
  );
}

function rows(data, units, part = "") {
  const isNested = ([, value]) => value?.constructor === Object;
  return Object.entries(data).sort((a, b) => isNested(a) - isNested(b)).map(([name, value]) => {
    if (APART.includes(name) || (part && name === "size_mm") || value === null || value.length === 0) return [];
    if (value.constructor === Object) return rows(value, units, `${name} `);
    const label = units[name] ? name.replace(/(_per_k|_kg_m3|_mm2_per_mm|_[a-z0-9]+)$/, "") : name;
    const shown = typeof value === "number" ? Number(value.toPrecision(8)) : typeof value === "boolean" ? (value ? "yes" : "no") : [value].flat().join(", ");
    return row(part + words(label), `${shown} ${units[name] ?? ""}`);
  });
}

function equivalents(names) {
  return Object.entries({ identical: "same grade", nearest: "nearest grades" }).map(([relation, label]) => {
    const found = names.filter((name) => name.relation === relation && name.system !== "GOST_latin");
    return found.length > 0 && row(label, found.map(({ name, system }) => `${name} (${system})`).join(", "));
  });
}

const row = (label, value) => h("tr", {}, h("th", { scope: "row", className: "quiet" }, label), h("td", {}, value));
