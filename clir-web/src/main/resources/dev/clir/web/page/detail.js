// The detail view: a whole record, in a dialog over the results.

import { byId, el, fill, highlighted, isWebAddress, picture } from "./dom.js";
import { t } from "./messages.js";
import { go, link, state } from "./state.js";

const STANDARD = [
  "id",
  "title",
  "description",
  "author",
  "location",
  "date",
  "categories",
  "image",
];
const dialog = byId("detail");

/** Shows a record, or a not-found message. Previous and next come from the page's hits. */
export function showDetail(record, hits) {
  const at = hits.indexOf(record);
  const step = (rel, other) =>
    at >= 0 &&
    other &&
    el("button", { class: "quiet", "data-key": rel, onclick: () => show(other) }, t(rel));
  const controls = el(
    "nav",
    {},
    step("prev", hits[at - 1]),
    step("next", hits[at + 1]),
    el("button", { "data-key": "close", autofocus: true, onclick: close }, t("close")),
  );
  const image = record && picture(record, "large", () => {});
  const text = record ? describe(record) : el("h2", { id: "detail-title" }, t("noRecord"));
  fill(dialog, image, el("article", {}, controls, text));
  if (!dialog.open) {
    dialog.showModal();
  }
}

export function hideDetail() {
  dialog.close();
}

const show = (record) => go({ record: record.id }, { replace: true, entry: history.state });

/** Closing goes back in the history, unless the user opened this URL directly. */
function close() {
  if (history.state === "detail") {
    history.back();
  } else {
    go({ record: "" }, { replace: true });
  }
}

function describe(record) {
  const row = (name, ...value) => [el("dt", {}, name), el("dd", { lang: "en" }, ...value)];
  const only = (field) => link({ record: "", [field]: record[field] });
  const page = isWebAddress(record.link) && record.link;
  const outward = (href, message) =>
    el("p", {}, el("a", { href, target: "_blank", rel: "noopener noreferrer" }, t(message)));
  const others = Object.keys(record).filter(
    (name) =>
      ![...STANDARD, "score", "matches"].includes(name) && record[name] && record[name] !== page,
  );
  return [
    el(
      "h2",
      { id: "detail-title", lang: "en" },
      record.title ? highlighted(record, "title") : record.id,
    ),
    record.description && el("p", { lang: "en" }, highlighted(record, "description")),
    el(
      "dl",
      {},
      ["author", "location"]
        .filter((field) => record[field])
        .map((field) => row(t(field), el("a", only(field), highlighted(record, field)))),
      record.date && row(t("date"), highlighted(record, "date")),
      record.categories.length > 0 &&
        row(
          t("categories"),
          el(
            "ul",
            { class: "tags" },
            record.categories.map((_, i) => el("li", {}, highlighted(record, "categories", i))),
          ),
        ),
      others.map((name) => row(name, record[name])),
      row(t("id"), record.id),
    ),
    isWebAddress(record.image) && outward(record.image, "elsewhere"),
    page && outward(page, "ownPage"),
  ];
}

// Escape closes the dialog natively, so the URL must then be updated.
dialog.addEventListener("close", () => !dialog.open && state().has("record") && close());
dialog.addEventListener("click", (event) => event.target === dialog && close());
dialog.addEventListener("keydown", (event) => {
  const rel = !event.altKey && { ArrowLeft: "prev", ArrowRight: "next" }[event.key];
  dialog.querySelector(`[data-key="${rel}"]`)?.click();
});
