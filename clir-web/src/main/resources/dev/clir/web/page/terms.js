// The suggested terms under the search box.

import { byId, chip, el, fill } from "./dom.js";
import { t } from "./messages.js";
import { go, state, toggled } from "./state.js";

/** The server accepts 100 declined terms, so the oldest may be offered again. */
const MAX_DECLINED = 60;

/** Shows /api/suggest's response. If there is none, ticked terms can still be unticked. */
export function showTerms(answer, language) {
  const { ticked, suggestions } = answer ?? {
    ticked: state()
      .getAll("tick")
      .map((term) => ({ term })),
    suggestions: [],
  };
  const offer =
    (checked) =>
    ({ term, translation }) =>
      chip(
        `tick:${term}`,
        checked,
        (on) => go({ tick: toggled("tick", term, on) }),
        translation && el("b", { lang: language }, translation),
        el(translation ? "small" : "b", { lang: "en" }, term),
      );
  const declined = state().getAll("decline");
  const offered = suggestions.map(({ term }) => term);
  // When the terms run out, the button starts again from the first.
  const onclick = () =>
    go({ decline: offered.length > 0 ? [...declined, ...offered].slice(-MAX_DECLINED) : [] });
  const chips = [...ticked.map(offer(true)), ...suggestions.map(offer(false))];
  fill(
    byId("terms"),
    chips.length > 0 && el("h2", {}, t("terms")),
    chips,
    offered.length + declined.length > 0 &&
      el("button", { class: "plain", "data-key": "other-terms", onclick }, t("otherTerms")),
  );
}
