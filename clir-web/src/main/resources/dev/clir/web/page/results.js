// The grid of cards, the line above it and the paging below.

import { byId, el, fill, highlighted, marks, picture } from "./dom.js";
import { t } from "./messages.js";
import { link } from "./state.js";

export const PAGE_SIZE = 20;

/** The server returns no hits beyond rank 10,000. */
const LAST_PAGE = 499;

/** How much of a long description may come before its first match. */
const LEAD_IN = 40;

/** A smaller share of a hit's score from meaning only breaks ties, and is not worth a line. */
const MIN_CLOSE_SHARE = 0.1;

export function showResults(hits, page, result) {
  const { total, untranslated = [], warnings = [], adjustments = [] } = result;
  const { notes = [], exclusions = [], concepts = [] } = result;
  const byMeaning = concepts.some((c) => c.role === "meaning" && c.alternatives.length > 0);
  const shown = hits.slice(0, PAGE_SIZE);
  const first = (page - 1) * PAGE_SIZE + 1;
  const range = { first, last: first + shown.length - 1, total };
  const none = shown.length === 0;
  done(
    none ? t("none") : t(total === undefined ? "range" : "rangeOf", range),
    none && t("noneHint"),
    ...notes.map(({ kind, text, detail }) => t(`note.${kind}`, { text, detail })),
    exclusions.length > 0 && t("without", { words: exclusions.map(({ text }) => text).join(", ") }),
    untranslated.length > 0 && !byMeaning && t("untranslated", { words: untranslated.join(", ") }),
    warnings.length > 0 && t("partial"),
  );
  byId("grid").start = first;
  const adjusted = (index) => adjustments.filter(({ hit }) => hit === index);
  fill(
    byId("grid"),
    shown.map((hit, index) => card(hit, adjusted(index))),
  );
  const more = hits.length > PAGE_SIZE && page < LAST_PAGE;
  fill(
    byId("pages"),
    page > 1 && pageLink("prev", page - 1),
    (page > 1 || more) && el("span", {}, t("page", { page })),
    more && pageLink("next", page + 1),
  );
}

export function showProblem(failure) {
  const refused = failure.status >= 400 && failure.status < 500;
  done(
    t(refused ? "refused" : failure.status === 503 ? "busy" : "failed"),
    refused && failure.message,
  );
  fill(byId("grid"));
  fill(byId("pages"));
}

function done(headline, ...notes) {
  const lines = notes.filter(Boolean).map((note) => el("span", { class: "note" }, note));
  fill(byId("status"), el("span", {}, headline), lines);
  byId("results").removeAttribute("aria-busy");
}

function pageLink(rel, page) {
  const anchor = el("a", { rel, ...link({ page: page > 1 && String(page) }) }, t(rel));
  anchor.addEventListener("click", () => {
    byId("results").focus({ preventScroll: true });
    scrollTo({ top: 0 });
  });
  return anchor;
}

/** Returns the text that was close to the query, if that counted, and the rescorers' reasons. */
function reasons(hit, adjustments) {
  const close =
    adjustments.find(({ close, score }) => close && score >= MIN_CLOSE_SHARE * hit.score)?.close ??
    hit.matches?.find((span) => span.meaning)?.text;
  const others = adjustments.filter(({ close }) => !close).map(({ reason }) => reason);
  return close ? [t("closeInMeaning", { text: close }), ...others] : others;
}

function card(hit, adjustments) {
  const item = el("li", { class: "card", lang: "en", "data-id": hit.id });
  const image = picture(hit, "small", () => item.classList.add("text"));
  item.classList.toggle("text", !image);
  const facts = ["author", "location", "date"].filter((field) => hit[field]);
  const matched = new Set(marks(hit, "categories").map((span) => span.index));
  const subjects = [...hit.categories.keys()].sort((a, b) => matched.has(b) - matched.has(a));
  const notes = reasons(hit, adjustments);
  const body = el(
    "div",
    {},
    (hit.title || !hit.description) && el("h3", {}, hit.title ? highlighted(hit, "title") : hit.id),
    hit.description && el("p", { class: "description" }, excerpt(hit)),
    subjects.length > 0 &&
      el(
        "ul",
        { class: matched.size > 0 ? "tags" : "tags unmatched" },
        subjects.slice(0, 3).map((index) => el("li", {}, highlighted(hit, "categories", index))),
      ),
    notes.length > 0 && el("p", { class: "note reasons" }, notes.join(" · ")),
    facts.length > 0 &&
      el(
        "p",
        { class: "facts" },
        facts.map((field) => el("span", {}, highlighted(hit, field))),
      ),
  );
  const opens = link({ record: hit.id }, { entry: "detail" });
  item.append(el("a", { "data-key": hit.id, ...opens }, image, body));
  return item;
}

/** A card has room for a few lines, so a long description starts near its first match. */
function excerpt(hit) {
  const [before, ...rest] = highlighted(hit, "description");
  const cut =
    rest.length > 0 && before.length > 2 * LEAD_IN && before.indexOf(" ", before.length - LEAD_IN);
  return [cut > 0 ? `…${before.slice(cut)}` : before, ...rest];
}
