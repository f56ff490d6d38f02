import { hideDetail, showDetail } from "./detail.js";
import { byId, chooseMarks } from "./dom.js";
import { setLanguage, t } from "./messages.js";
import { PAGE_SIZE, showProblem, showResults } from "./results.js";
import { FILTERS, QUERY_EDITS, go, onChange, state } from "./state.js";
import { showTerms } from "./terms.js";
import { showUnderstanding } from "./understanding.js";

/** How many suggestions fit on a line. */
const TERMS = 8;

const archiveName = byId("name").textContent;
const filterForm = byId("filters");

/** The search that is displayed or in progress. */
let current = { key: null, abort: new AbortController(), hits: Promise.resolve([]) };

async function api(path, parameters, signal) {
  const response = await fetch(`api/${path}?${parameters}`, { signal });
  if (!response.ok) {
    const { error } = await response.json().catch(() => ({}));
    throw Object.assign(new Error(error), { status: response.status });
  }
  return response.json();
}

/** Returns a subset of the URL's parameters, with others added. */
function parameters(names, extra = {}) {
  const chosen = new URLSearchParams([...state()].filter(([name]) => names.includes(name)));
  Object.entries(extra).forEach(([name, value]) => chosen.set(name, value));
  return chosen;
}

async function search(ui, signal) {
  const page = Math.max(1, Number.parseInt(state().get("page"), 10) || 1);
  // Ask for one extra hit, to learn whether there is a next page.
  const paging = { skip: (page - 1) * PAGE_SIZE, top: PAGE_SIZE + 1 };
  if (!["q", "tick", ...FILTERS].some((name) => state().get(name)?.trim())) {
    const { records, total } = await api("records", parameters([], paging), signal);
    showUnderstanding(null);
    showTerms(null);
    showResults(records, page, { total });
    return records;
  }
  // The page's language breaks ties, as between Chinese and Japanese for kanji alone.
  const prefer = ui;
  // The query as the server reads it before the user's corrections.
  const plain = state().get("q")?.trim()
    ? await api("search", parameters(["q", "lang"], { prefer, top: 1 }), signal)
    : null;
  const query = ["q", "lang", "off", "add", "tick", ...FILTERS];
  const lang = plain?.language ?? "en";
  const result = await api("search", parameters(query, { prefer, explain: true, ...paging }), signal);
  chooseMarks(result);
  showUnderstanding(plain, result);
  showResults(result.hits, page, result);

  const into = lang === "en" || (lang === "zh" && ui === "zh-Hant") ? ui : "";
  api("suggest", parameters([...query, "decline"], { prefer, into, top: TERMS }), signal).then(
    (terms) => showTerms(terms, into || lang),
    () => signal.aborted || showTerms(null),
  );
  return result.hits;
}

function showControls() {
  const now = state();
  const name = archiveName || t("title");
  byId("name").textContent = name;
  byId("home").search = now.get("ui") ? `ui=${encodeURIComponent(now.get("ui"))}` : "";
  document.title = now.get("q") ? `${now.get("q")} – ${name}` : name;
  // An input is overwritten only when its URL parameter changes, so typing is not disturbed.
  for (const box of [byId("q"), ...FILTERS.map((filter) => filterForm.elements[filter])]) {
    const value = now.get(box.name) ?? "";
    if (box.dataset.shown !== value) {
      box.value = box.dataset.shown = value;
    }
  }
  const filters = FILTERS.filter((filter) => now.get(filter)).length;
  Object.assign(byId("filter-count"), { textContent: filters, hidden: filters === 0 });
}

async function render() {
  const ui = setLanguage(state().get("ui"));
  showControls();
  const searched = state();
  searched.delete("record");
  if (searched.toString() !== current.key) {
    current.abort.abort();
    const abort = new AbortController();
    byId("results").setAttribute("aria-busy", "true");
    const hits = search(ui, abort.signal).catch((failure) => {
      if (!abort.signal.aborted) {
        current.key = null;
        showProblem(failure);
      }
      return [];
    });
    current = { key: searched.toString(), abort, hits };
  }
  const hits = await current.hits;
  const id = state().get("record");
  if (!id) {
    hideDetail();
    return;
  }
  const record =
    hits.find((hit) => hit.id === id) ??
    (await api("record", new URLSearchParams({ id })).catch(() => null));
  if (id === state().get("record")) {
    showDetail(record, hits.slice(0, PAGE_SIZE));
  }
}

byId("search").addEventListener("submit", (event) => {
  event.preventDefault();
  const q = byId("q").value.trim();
  current.key = null;
  go(q === state().get("q") ? { q } : { q, ...QUERY_EDITS });
});
filterForm.addEventListener("submit", (event) => {
  event.preventDefault();
  go(Object.fromEntries(FILTERS.map((name) => [name, filterForm.elements[name].value.trim()])));
});
byId("clear").addEventListener("click", () => {
  filterForm.reset();
  filterForm.requestSubmit();
});
byId("ui").addEventListener("change", (event) => go({ ui: event.target.value }));
byId("lang").addEventListener("change", ({ target }) =>
  go({ lang: target.value, off: [], add: [] }),
);

// The Enter that confirms an input method's candidate must not submit. Safari sends it after the
// composition has ended, marked only by the key code.
addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.isComposing || event.keyCode === 229)) {
    event.preventDefault();
  }
});

// Beside the pictures there is room for the panels; above them, on a phone, they start folded.
if (matchMedia("(min-width: 52rem)").matches) {
  byId("understood").open = byId("refine").open = true;
}
onChange(render);
render();
