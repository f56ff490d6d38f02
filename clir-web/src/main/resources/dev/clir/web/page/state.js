// The URL is the page's only state: controls change the URL, and the page is rendered from it.

export const FILTERS = ["author", "location", "from", "to"];

/** The parameters of one query, which are dropped when another is typed. */
export const QUERY_EDITS = { off: [], add: [], tick: [], decline: [] };

let listener = () => {};

export function onChange(render) {
  listener = render;
  addEventListener("popstate", render);
}

export const state = () => new URLSearchParams(location.search);

/** Returns the URL with some parameters replaced. Any other change goes back to page one. */
export function address(changes) {
  const next = state();
  const keepsPage = Object.keys(changes).every((name) =>
    ["record", "ui", "decline"].includes(name),
  );
  for (const [name, value] of Object.entries(keepsPage ? changes : { page: "", ...changes })) {
    next.delete(name);
    for (const each of new Set([value].flat().filter(Boolean))) {
      next.append(name, each);
    }
  }
  return location.pathname + (next.toString() && `?${next}`);
}

export function go(changes, { replace = false, entry = null } = {}) {
  const next = address(changes);
  const same = next === location.pathname + location.search;
  history[replace || same ? "replaceState" : "pushState"](entry, "", next);
  listener();
}

/** Returns a repeated parameter's values, with one added or removed. */
export function toggled(name, value, on) {
  const others = state()
    .getAll(name)
    .filter((each) => each !== value);
  return on ? [...others, value] : others;
}

/** The attributes of a real link, which a plain click follows without loading the page again. */
export function link(changes, options) {
  const onclick = (event) => {
    if (!(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) {
      event.preventDefault();
      go(changes, options);
    }
  };
  return { href: address(changes), onclick };
}
