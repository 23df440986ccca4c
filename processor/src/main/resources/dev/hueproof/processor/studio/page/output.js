// The tabs that show and download the Java source and each export.
import { post } from "./api.js";
import { h } from "./dom.js";
import { compileErrors, count } from "./problems.js";
import { state, update } from "./store.js";

const MOST_SHOWN = 200_000;
const JAVA_PARTS = /("(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\/|@\w+|^(?:import|package) .*)/m;

/** The last output stays up, dimmed, until that of the newest draft arrives. */
function current() {
  const { output, stageTab, format, draft } = state;
  const shown = output?.stageTab === stageTab && output.format === format ? output : {};
  return { ...shown, isStale: shown.draft !== draft };
}

export function javaTab() {
  const { java, errors, refusal, isStale } = current();
  const verdict = state.view.failures.length ? "It will not compile until the problems are fixed." : errors?.length === 0 ? "It compiles." : "";
  return [
    h("div.toolbar", null,
      h("strong", null, java?.name),
      h("span.quiet.grow", null, !isStale && verdict),
      h("button", { disabled: isStale || !java, onclick: () => copy(java.name, java.text) }, "Copy"),
      h("button.primary", { disabled: isStale || !java, onclick: downloadJava }, "Download")),
    refusal && h("p.problem", null, refusal),
    errors?.length > 0 && h("div.problem", null, compileErrors(errors)),
    java && listing(java.name, isStale, java.text.split(JAVA_PARTS).map((part, i) => (i % 2 ? h("span", { class: styleOf(part) }, part) : part))),
  ];
}

const styleOf = (part) => ({ '"': "literal", "@": "annotation" })[part[0]] ?? "quiet";

export function exportTab() {
  const { files = [], refusal, isStale } = current();
  const file = files.find(({ path }) => path === state.exported) ?? files[0];
  const disabled = isStale || !file;
  const zip = () => attempt(async () => save(`${state.view.name}.${state.format.toLowerCase()}.zip`, await post("zip", state.draft, state.format)));
  return [
    h("div.toolbar", null,
      formatMenu(),
      files.length > 1
        ? h("select", { "aria-label": "File", value: file.path, onchange: ({ target }) => update({ exported: target.value }) },
            files.map(({ path }) => h("option", null, path)))
        : h("strong", null, file?.path),
      h("span.grow", null),
      h("button", { disabled, onclick: () => copy(file.path, file.text) }, "Copy"),
      files.length > 1 && h("button", { disabled, onclick: zip }, "Download all"),
      h("button.primary", { disabled, onclick: () => save(file.path.split("/").at(-1), new Blob([file.text])) }, "Download")),
    refusals(),
    refusal && h("p.problem", null, refusal),
    file?.text.length > MOST_SHOWN && h("p.quiet", null, "This is only the start of the file. Copy and Download give all of it."),
    file && listing(file.path, isStale, file.text.slice(0, MOST_SHOWN)),
  ];
}

/** The chosen format stays on the menu after an edit has taken it away, and then shows why. */
function formatMenu() {
  const offered = state.formats.filter(({ id, refusal }) => !refusal || id === state.format);
  return h("select.format", { "aria-label": "Format", value: state.format, onchange: ({ target }) => update({ format: target.value }) },
    !offered.length && h("option", null, state.format),
    [...Map.groupBy(offered, ({ group }) => group)].map(([label, formats]) =>
      h("optgroup", { label }, formats.map(({ id, name }) => h("option", { value: id }, name)))));
}

function refusals() {
  const refused = state.formats.filter(({ refusal }) => refusal);
  return refused.length > 0 && h("details.refusals", null,
    h("summary", null, `This theme cannot give ${count(refused.length, "other format")}`),
    h("dl", null, [...Map.groupBy(refused, ({ refusal }) => refusal)].map(([refusal, formats]) =>
      [h("dt", null, formats.map(({ name }) => name).join(", ")), h("dd", null, refusal)])));
}

const listing = (name, isStale, content) =>
  h("pre.listing", { tabindex: 0, role: "group", "aria-label": name, "aria-busy": isStale }, content);

export const downloadJava = () =>
  attempt(async () => {
    const { draft } = state;
    const { name, text } = await post("java", draft);
    save(name, new Blob([text]));
    update({ downloaded: draft });
  });

const copy = (name, text) =>
  attempt(async () => {
    await navigator.clipboard.writeText(text);
    update({ notice: `Copied ${name}.` });
  });

const attempt = (action) => action().catch(({ message }) => update({ notice: message }));

function save(name, blob) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
