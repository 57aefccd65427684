// The searchable list of series. It calls show(index) for each choice, starting with `first`; -1 is the overview.
"use strict";

const MOST_OPTIONS = 500;

/** Names that `findMore` gives join the list. Returns the function that chooses a series by its name. */
function startPicker(names, first, show, findMore) {
  const search = byId("search");
  const list = byId("matches");
  let current = 0;
  let matches = [];
  let active = 0;

  function setOpen(open) {
    list.hidden = !open;
    search.setAttribute("aria-expanded", String(open));
  }

  function close() {
    setOpen(false);
    search.value = names[current] ?? "";
  }

  function choose(index) {
    current = index;
    close();
    byId("position").textContent = index < 0 ? "" : `${index + 1} of ${names.length}`;
    byId("overview").disabled = index < 0;
    byId("previous").disabled = index <= 0;
    byId("next").disabled = index === names.length - 1;
    show(index);
  }

  function indexOf(name) {
    return names.includes(name) ? names.indexOf(name) : names.push(name) - 1;
  }

  function highlight(position) {
    active = Math.max(0, Math.min(matches.length - 1, position));
    matches.forEach((_, i) => list.children[i].setAttribute("aria-selected", String(i === active)));
    search.setAttribute("aria-activedescendant", list.children[active].id);
    list.children[active].scrollIntoView({ block: "nearest" });
  }

  function option(index) {
    const item = element("li", "", names[index]);
    item.id = `series-${index}`;
    item.setAttribute("role", "option");
    item.addEventListener("click", () => {
      choose(index);
      search.blur();
    });
    return item;
  }

  function open(query) {
    const fits = matcher(query);
    const from = query === "" && current >= MOST_OPTIONS ? current - MOST_OPTIONS / 2 : 0;
    const exact = names.indexOf(query);
    matches = [...names.keys()].filter((i) => fits(names[i])).slice(from, from + MOST_OPTIONS);
    if (query !== "" && exact >= 0 && !matches.includes(exact)) {
      matches.unshift(exact);
    }
    list.replaceChildren(...(matches.length > 0 ? matches.map(option) : [element("li", "remark", "No series matches.")]));
    setOpen(true);
    highlight(matches.indexOf(query === "" ? current : exact));
  }

  search.addEventListener("focus", () => {
    search.select();
    open("");
  });
  search.addEventListener("click", () => list.hidden && open(""));
  search.addEventListener("input", async () => {
    const query = search.value;
    open(query);
    const found = query.trim() === "" ? [] : await findMore(query);
    if (query !== search.value || list.hidden) {
      return;
    }
    if (found === null) {
      list.append(element("li", "remark", "To search all series, execute the node again."));
    } else if (found.length > 0) {
      found.forEach(indexOf);
      open(query);
    }
  });
  search.addEventListener("blur", close);
  search.addEventListener("keydown", (event) => {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      if (list.hidden) {
        open("");
      } else {
        highlight(active + (event.key === "ArrowDown" ? 1 : -1));
      }
    } else if (event.key === "Enter" && !list.hidden && matches.length > 0) {
      choose(matches[active]);
      search.select();
    } else if (event.key === "Escape") {
      close();
    }
  });
  // Losing the focus would close the list before the click lands.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  byId("previous").addEventListener("click", () => choose(current - 1));
  byId("next").addEventListener("click", () => choose(current + 1));
  byId("overview").addEventListener("click", () => choose(-1));

  byId("picker").hidden = false;
  choose(first);
  return (name) => choose(indexOf(name));
}
