// "How your query was understood": each word, its role, and translations to switch or add.

import { byId, chip, el, fill } from "./dom.js";
import { languageName, t } from "./messages.js";
import { go, state, toggled } from "./state.js";

/** How many of a word's translations show before "more". */
const FIRST = 5;

/** The words and queries that the user has expanded with "more". */
const unfolded = new Set();

/**
 * Shows a query's words. `plain` is the query without the user's corrections, so a translation
 * that is switched off keeps its place; `result` has them, and the ticked terms' synonyms.
 */
export function showUnderstanding(plain, result) {
  byId("understood").hidden = !plain;
  if (!plain) {
    return;
  }
  const chosen = state().get("lang") ?? "";
  byId("lang").options[0].textContent = chosen
    ? t("detect")
    : t("detected", { language: languageName(plain.language) });
  byId("lang").value = chosen;

  const words = new Map();
  const typed = plain.concepts.filter(({ start, end }) => end > start);
  for (const concept of typed.sort((a, b) => a.start - b.start || b.end - a.end)) {
    // A correction is keyed by word, so it applies to every occurrence in the query.
    const known = words.get(concept.text)?.alternatives ?? [];
    const fresh = concept.alternatives.filter((a) => !known.some((b) => b.text === a.text));
    const minor = (words.get(concept.text)?.minor ?? true) && isMinor(concept, plain.concepts);
    words.set(concept.text, { ...concept, minor, alternatives: [...known, ...fresh] });
  }
  plain.untranslated.forEach((text) =>
    words.set(text, { text, role: "unknown", alternatives: [] }),
  );
  const ticked = result.concepts.filter(
    ({ start, end, alternatives }) => start === end && alternatives[0]?.origin === "user",
  );
  const redraw = () => showUnderstanding(plain, result);
  const added = state().getAll("add");
  const shown = [...words.values()].filter(
    ({ text, minor }) =>
      !minor || unfolded.has(plain.query) || added.some((edit) => edit.startsWith(`${text}:`)),
  );
  const onclick = () => {
    unfolded.add(plain.query);
    redraw();
  };
  const count = words.size - shown.length;
  fill(
    byId("words"),
    shown.map((concept) => word(concept, plain, redraw)),
    ticked.map(tickedTerm),
    count > 0 &&
      el(
        "li",
        { class: "folded" },
        el("button", { class: "plain", "data-key": "readings", onclick }, t("readings", { count })),
      ),
  );
}

const overlap = (a, b) => a.start < b.end && b.start < a.end;
const isPartOf = (a, b) => b.start <= a.start && a.end <= b.end && a.text.length < b.text.length;

/** Segmentations overlap. Returns whether another concept covers this one's span better. */
const isMinor = (concept, all) =>
  all.some(
    (other) =>
      overlap(concept, other) &&
      (isPartOf(concept, other)
        ? 3 * other.weight >= concept.weight
        : other.weight > 3 * concept.weight),
  );

function heading(text, language, role) {
  return el(
    "div",
    { class: "word" },
    el("b", { lang: language }, text),
    el("span", { class: `role ${role}` }, t(`role.${role}`)),
  );
}

function word(concept, { language, concepts }, redraw) {
  const prefix = `${concept.text}:`;
  const off = state().getAll("off");
  const offer = (text, label) => {
    // A translation that is switched off must not come back through another reading of the word.
    const edits = concepts
      .filter((other) => overlap(concept, other) && other.alternatives.some((a) => a.text === text))
      .map((other) => `${other.text}:${text}`)
      .concat(prefix + text);
    const onToggle = (on) =>
      go({ off: on ? off.filter((e) => !edits.includes(e)) : [...off, ...edits] });
    return chip(prefix + text, !off.includes(prefix + text), onToggle, label);
  };
  const all = concept.role === "date" ? [] : concept.alternatives;
  const shown = all.filter(
    ({ text }, i) => i < FIRST || unfolded.has(concept.text) || off.includes(prefix + text),
  );
  const unfold = () => {
    unfolded.add(concept.text);
    redraw();
  };
  const english = (text, title) => el("span", { lang: "en", title }, text);
  const own = state()
    .getAll("add")
    .filter((edit) => edit.startsWith(prefix));
  return el(
    "li",
    {},
    heading(concept.text, language, concept.role),
    el(
      "div",
      { class: "chips" },
      concept.role === "date" && offer("", dates(concept)),
      shown.map(({ text, weight }) => offer(text, english(text, t("weight", { weight })))),
      own.map((edit) =>
        chip(
          `add:${edit}`,
          true,
          () => go({ add: toggled("add", edit, false) }),
          english(edit.slice(prefix.length)),
        ),
      ),
      shown.length < all.length &&
        el(
          "button",
          // Its data-key moves the focus to the first translation that it reveals.
          { class: "plain", "data-key": prefix + all[FIRST].text, onclick: unfold },
          t("more", { count: all.length - shown.length }),
        ),
      concept.role !== "date" && addForm(concept.text),
    ),
  );
}

function addForm(text) {
  const box = el("input", {
    lang: "en",
    maxlength: 80,
    autocapitalize: "off",
    enterkeyhint: "done",
    placeholder: t("add"),
    "aria-label": t("addFor", { word: text }),
    "data-key": `new:${text}`,
  });
  const onsubmit = (event) => {
    event.preventDefault();
    if (box.value.trim()) {
      go({ add: toggled("add", `${text}:${box.value.trim()}`, true) });
    }
  };
  return el("form", { class: "add", onsubmit }, box);
}

function dates({ from, to }) {
  const wholeYears = (from ?? "-01").endsWith("-01") && (to ?? "-12").endsWith("-12");
  const [first, last] = [from, to].map((month) => (wholeYears ? month?.slice(0, -3) : month));
  if (!first || !last) {
    return first ? `≥ ${first}` : `≤ ${last}`;
  }
  return first === last ? first : `${first} – ${last}`;
}

function tickedTerm({ text, alternatives }) {
  const words = alternatives.slice(1).map((synonym) => synonym.text);
  return el(
    "li",
    {},
    heading(text, "en", "ticked"),
    words.length > 0 && el("p", { class: "note" }, t("synonyms", { words: words.join(", ") })),
  );
}
