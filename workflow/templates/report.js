"use strict";

// The cells of a table: each panel is one tab stop, and the arrow keys move inside it.
const detail = document.getElementById("detail");

function select(cell) {
  document.querySelector(".cell.selected")?.classList.remove("selected");
  cell.closest("table").querySelector('[tabindex="0"]').tabIndex = -1;
  cell.classList.add("selected");
  cell.tabIndex = 0;
  const shown = (name) => cell.querySelector("." + name).textContent;
  const { place, verdict, tolerance, se, note } = cell.dataset;
  const heading = document.createElement("strong");
  heading.textContent = `${place}: ${verdict}. `;
  const facts = [
    `Printed ${shown("printed")}`,
    tolerance && `recomputed ${shown("recomputed")}`,
    tolerance && `tolerance ${tolerance}`,
    se ? `our Monte Carlo standard error ${se}` : tolerance && "no simulation error",
  ];
  const decision = cell.classList.contains("changes") ? "The decision at 5% changes. " : "";
  detail.replaceChildren(heading, `${facts.filter(Boolean).join(", ")}. ${decision}${note}`);
  detail.classList.add("active");
}

function neighbour(cell, key) {
  const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[key];
  const rows = cell.closest("table").rows;
  let [row, column] = [cell.parentElement.rowIndex, cell.cellIndex];
  while (step) {
    [row, column] = [row + step[0], column + step[1]];
    const next = rows[row]?.cells[column];
    if (!next || next.classList.contains("cell")) return next;
  }
}

for (const table of document.querySelectorAll(".audited table")) {
  table.querySelectorAll(".cell").forEach((cell, i) => (cell.tabIndex = i ? -1 : 0));
  table.addEventListener("focusin", (event) => select(event.target));
  table.addEventListener("keydown", (event) => {
    const next = neighbour(event.target, event.key);
    if (next) {
      event.preventDefault();
      next.focus();
    }
  });
}
document.querySelector(".cell:target")?.focus();

// The filters of the list of mismatches.
const filters = document.getElementById("filters");

function filter() {
  const { source, verdict, text, changes, shown } = filters.elements;
  const rows = [...document.querySelectorAll("#mismatches li")];
  for (const row of rows) {
    row.hidden = !(
      ["", row.dataset.source].includes(source.value) &&
      ["", row.dataset.verdict].includes(verdict.value) &&
      (!changes.checked || row.dataset.changes === "true") &&
      row.textContent.toLowerCase().includes(text.value.toLowerCase())
    );
  }
  shown.value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} numbers`;
}

if (filters) {
  filters.addEventListener("input", filter);
  filters.addEventListener("submit", (event) => event.preventDefault());
  window.addEventListener("pageshow", filter);
}
