// Everything on the page is built here, from elements and text: no string is ever parsed as markup.

export const byId = (id) => document.getElementById(id);

/** Makes an element. Attributes that start with "on" are listeners; false ones are left out. */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) {
      element.addEventListener(name.slice(2), value);
    } else if (value !== false && value !== undefined) {
      element.setAttribute(name, value === true ? "" : value);
    }
  }
  element.append(...present(children));
  return element;
}

/** Replaces an element's children, keeping the focus on the control with the same data-key. */
export function fill(element, ...children) {
  const hadFocus = element.contains(document.activeElement);
  const key = document.activeElement?.dataset.key;
  element.replaceChildren(...present(children));
  if (hadFocus && key) {
    const controls = [...element.querySelectorAll("[data-key]")];
    (controls.find((control) => control.dataset.key === key) ?? controls[0])?.focus({
      preventScroll: true,
    });
  }
}

const present = (children) => children.flat(2).filter(Boolean);

/** A checkbox that looks like a chip. */
export function chip(key, checked, onToggle, ...label) {
  const onchange = (event) => onToggle(event.target.checked);
  return el(
    "label",
    { class: "chip" },
    el("input", { type: "checkbox", checked, "data-key": key, onchange }),
    el("span", {}, ...label),
  );
}

/**
 * Chooses the matches to highlight. A hit also scores for words that are only associated with
 * the query's, and for texts that are close to it in meaning. Marking them all would cover whole
 * captions, so they are marked faintly, and only where no other match explains the hit.
 */
export function chooseMarks({ hits, concepts }) {
  for (const hit of hits) {
    const spans = hit.matches.flatMap(({ concept, spans }) => {
      const own = concepts[concept].alternatives.map(({ text }) => text);
      return spans.map((span) => ({
        ...span,
        faint: span.meaning || ("alternative" in span && !own.includes(span.alternative)),
      }));
    });
    hit.matches = spans.every((span) => span.faint) ? spans : spans.filter((span) => !span.faint);
  }
}

/** Returns the spans that chooseMarks kept in one field. */
export const marks = (hit, field) => (hit.matches ?? []).filter((span) => span.field === field);

/** Returns one field of a hit with its matched words marked. Spans may overlap. */
export function highlighted(hit, field, index = 0) {
  const text = field === "categories" ? hit.categories[index] : hit[field];
  const spans = marks(hit, field)
    .filter((span) => span.index === index)
    .sort((a, b) => a.start - b.start || b.end - a.end);
  const parts = [];
  let done = 0;
  for (const { start, end, faint } of spans) {
    if (end > done) {
      const words = text.slice(Math.max(start, done), end);
      parts.push(text.slice(done, start), el("mark", { class: faint && "faint" }, words));
      done = end;
    }
  }
  return [...parts, text.slice(done)];
}

export const isWebAddress = (text) => /^https?:\/\//i.test(text);

/** Returns an element for a record's picture, which the server may not have. */
export function picture(record, size, onMissing) {
  if (!record.image || isWebAddress(record.image)) {
    return null;
  }
  const src = `api/picture?${new URLSearchParams({ id: record.id, size })}`;
  const onerror = (event) => {
    event.target.remove();
    onMissing();
  };
  const alt = size === "large" ? record.title : "";
  return el("img", { loading: size === "small" && "lazy", alt, onerror, src });
}
