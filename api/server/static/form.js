// The form of an element type, made from its declaration. Values stay text: the server reads numbers and units.
import { button, download, guarded, h, words } from "./dom.js";
import { chosenPacks, packChoice, showRun } from "./runs.js";
import { getJson } from "./service.js";

export async function form(query) {
  const { type, summary, inputs } = await getJson(`v1/types/${encodeURIComponent(query.get("type"))}`);
  document.title = `${words(type)} – mechnorm`;
  const fields = new Map(inputs.map((input) => [input.name, input.fields.length ? records(input) : single(input)]));
  const name = h("input", { name: "name", value: query.get("name") ?? "" });
  const isEssential = (input) => input.example !== null;
  const nodes = (chosen) => inputs.filter(chosen).map((input) => fields.get(input.name).node);
  const rest = h("details", {}, h("summary", {}, "More inputs"), h("div", { className: "fields" }, nodes((input) => !isEssential(input))));

  const values = () => filled([...fields].map(([key, field]) => [key, field.get()]));
  const design = () => ({ name: name.value || words(type), elements: [{ id: type, type, ...values() }] });
  const set = (changes) => {
    for (const [key, value] of Object.entries(changes)) {
      fields.get(key)?.set(value);
      rest.open ||= value !== null && rest.contains(fields.get(key)?.node ?? null);
    }
  };
  const check = async () => {
    const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(design()) };
    const run = await getJson(`v1/checks?${new URLSearchParams(chosenPacks())}`, request);
    const faulty = run.elements[0].errors.map((error) => error.input);
    for (const [key, { node }] of fields) node.classList.toggle("faulty", faulty.includes(key));
    const shared = Object.entries(values()).map(([key, value]) => [key, Array.isArray(value) ? JSON.stringify(value) : value]);
    history.replaceState(null, "", `?${new URLSearchParams([["type", type], ...shared])}`);
    await showRun(run.id, (change) => (set(change), check()));
  };

  set(Object.fromEntries([...query].map(([key, value]) => [key, value.startsWith("[") ? JSON.parse(value) : value])));
  return h(
    "form",
    { onsubmit: guarded(check) },
    h("h1", {}, words(type)),
    h("p", { className: "quiet" }, `${summary}. A value may bring its own unit, like 1.5 kN.`),
    h("div", { className: "fields" }, h("label", {}, "name of the design", name), nodes(isEssential)),
    inputs.some((input) => !isEssential(input)) && rest,
    await packChoice(),
    h(
      "p",
      { className: "buttons" },
      h("button", {}, "Check"),
      button("Fill in an example", () => set(Object.fromEntries(inputs.map((input) => [input.name, input.example])))),
      button("Download YAML", () => download(`${type}.yaml`, new Blob([asYaml(design())], { type: "application/yaml" }))),
    ),
  );
}

const filled = (entries) => Object.fromEntries(entries.filter(([, value]) => value.length));

function control(input) {
  const choices = input.takes === "true or false" ? [true, false] : input.choices;
  const hint = input.default === null ? "" : `default: ${input.default}`;
  const node = choices.length
    ? h("select", {}, h("option", { value: "" }, hint), choices.map((choice) => h("option", { value: choice }, words(`${choice}`))))
    : h("input", { placeholder: hint, autocomplete: "off" });
  return Object.assign(node, { name: input.name });
}

const caption = (input) => input.label + (input.unit ? ` [${input.unit}]` : "");

function single(input) {
  const node = control(input);
  return {
    node: h("label", {}, caption(input), node, h("small", {}, input.help)),
    get: () => (input.takes === "list" ? node.value.split(/;|,\s+|\s+/).filter(Boolean) : node.value.trim()),
    set: (value) => (node.value = [value ?? ""].flat().join("; ")),
  };
}

function records(input) {
  const body = h("tbody");
  const add = (record = {}) => {
    const cells = input.fields.map((field) => Object.assign(control(field), { value: record[field.name] ?? "", ariaLabel: caption(field) }));
    const row = h("tr", {}, cells.map((cell) => h("td", {}, cell)), h("td", {}, button("Remove", () => row.remove())));
    body.append(row);
  };
  const head = h("thead", {}, h("tr", {}, input.fields.map((field) => h("th", { title: field.help }, caption(field)))));
  const record = (row) => filled([...row.querySelectorAll("[name]")].map((cell) => [cell.name, cell.value.trim()]));
  add();
  return {
    node: h(
      "fieldset",
      {},
      h("legend", {}, input.label, " ", h("small", {}, input.help)),
      h("div", { className: "scroll" }, h("table", {}, head, body)),
      button("Add a row", () => add()),
    ),
    get: () => [...body.rows].map(record).filter((found) => Object.keys(found).length),
    set: (value) => (body.replaceChildren(), (value ?? [{}]).forEach(add)),
  };
}

function asYaml({ name, elements: [element] }) {
  const scalar = (text) => (/^-?\w[\w ./+-]*$/.test(text) && !/^null$/i.test(text) ? text : JSON.stringify(text));
  const flow = (item) => (typeof item === "string" ? scalar(item) : `{${Object.entries(item).map(([key, value]) => `${key}: ${scalar(value)}`).join(", ")}}`);
  const entry = ([key, value]) => (Array.isArray(value) ? `${key}:${value.map((item) => `\n      - ${flow(item)}`).join("")}` : `${key}: ${scalar(value)}`);
  return `name: ${scalar(name.trim())}\nelements:\n  - ${Object.entries(element).map(entry).join("\n    ")}\n`;
}
