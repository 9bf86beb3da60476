"use strict";

const textOrder = new Intl.Collator("en", { numeric: true });

function sortBy(header) {
  const direction = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of header.parentElement.children) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  const body = header.closest("table").tBodies[0];
  const rows = Array.from(body.rows, row => {
    const cell = row.cells[header.cellIndex];
    return { row, text: cell.textContent, value: parseFloat(cell.dataset.value) };
  });
  // A missing number comes last in both directions.
  const byValue = (a, b) => isNaN(a.value) - isNaN(b.value) || direction * (a.value - b.value) || 0;
  const byText = (a, b) => direction * textOrder.compare(a.text, b.text);
  rows.sort(header.classList.contains("number") ? byValue : byText);
  body.replaceChildren();
  for (const { row } of rows) body.append(row);
}

function toggleSeries(entry) {
  const hide = !entry.hasAttribute("opacity");
  for (const part of entry.closest("svg").querySelectorAll(`[data-series="${entry.dataset.series}"]`)) {
    if (hide) part.setAttribute("opacity", part === entry ? 0.3 : 0);
    else part.removeAttribute("opacity");
  }
}

function save(figure) {
  const svg = new XMLSerializer().serializeToString(figure.querySelector("svg"));
  const link = document.createElement("a");
  link.href = "data:image/svg+xml;charset=utf-8," + encodeURIComponent(svg);
  link.download = figure.dataset.name + ".svg";
  link.click();
}

for (const figure of document.querySelectorAll("figure")) {
  const button = document.createElement("button");
  button.textContent = "Save as SVG";
  button.addEventListener("click", () => save(figure));
  figure.append(button);
}

document.addEventListener("click", ({ target }) => {
  if (target.closest("th")) sortBy(target.closest("th"));
  else if (target.closest(".legend")) toggleSeries(target.closest(".legend"));
});
