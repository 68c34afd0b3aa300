"use strict";
// Shows the rows that hold every word typed, whatever its case and accents.
const filter = document.getElementById("filter");
const count = document.getElementById("count");
const plain = text => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
let blocks;

function readBlocks() {
  return Array.from(document.querySelectorAll(".rows"), element => ({
    element,
    isIndex: element.parentNode.id === "index",
    rows: Array.from(element.children, row => ({
      element: row, tag: row.tagName, text: plain(row.textContent), isShown: true,
    })).reverse(),
  })).reverse();
}

// It goes backwards, so that a heading knows whether anything under it is shown.
function applyFilter() {
  const words = plain(filter.value).split(/\s+/).filter(Boolean);
  const isNeeded = {H3: false, H4: false};
  let entries = 0;
  for (const block of blocks ??= readBlocks()) {
    let shown = 0;
    for (const row of block.rows) {
      const isShown = isNeeded[row.tag] ?? words.every(word => row.text.includes(word));
      if (row.tag in isNeeded) {
        isNeeded[row.tag] = false;
      } else if (isShown && block.isIndex) {
        isNeeded.H3 = isNeeded.H4 = true;
        entries++;
      }
      if (isShown !== row.isShown) row.element.hidden = !(row.isShown = isShown);
      shown += isShown;
    }
    block.element.hidden = !shown;
    block.element.style.containIntrinsicSize = words.length ? `${1.5 * shown}em` : "";
  }
  const isCounted = words.length && document.getElementById("index");
  count.value = isCounted ? `${entries} ${entries === 1 ? "entry" : "entries"}` : "";
}

filter.hidden = false;
filter.addEventListener("input", applyFilter);
// A link to a row that the filter hides must still arrive.
document.addEventListener("click", event => {
  const address = event.target.closest("a")?.getAttribute("href");
  if (address?.startsWith("#") && document.getElementById(address.slice(1))?.hidden) {
    filter.value = "";
    applyFilter();
  }
});
