import { el } from "./dom.js";
import { formatNumber, isNumber } from "./numbers.js";

const MOST_ROWS = 200;
const MOST_COLUMNS = 60;

/** The first rows of a CSV text from the service, and whether more follow. */
function firstRows(text, count) {
  const cell = /(?:"((?:[^"]|"")*)"|([^,\r\n]*))(,|\r\n|$)/y;
  const rows = [];
  while (rows.length < count && cell.lastIndex < text.length) {
    const row = [];
    let match;
    do {
      match = cell.exec(text);
      row.push(match[1]?.replaceAll('""', '"') ?? match[2]);
    } while (match[3] === ",");
    rows.push(row);
  }
  return { rows, hasMore: cell.lastIndex < text.length };
}

/** A column with one number of decimals, enough for four digits of its largest value, so that the points line up. */
function formatColumn(cells) {
  const values = cells.map((text) => (text === "" ? null : Number(text)));
  const sizes = values.filter(Boolean).map(Math.abs);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  if (most > 100 * least || most >= 1000 || least < 1e-3 || values.every((value) => Number.isInteger(value ?? 0))) {
    return values.map(formatNumber);
  }
  const decimals = 3 - Math.floor(Math.log10(most));
  return values.map((value) => value?.toFixed(decimals) ?? "–");
}

export function tableOf(csv, name) {
  const { rows, hasMore } = firstRows(csv, MOST_ROWS + 1);
  const [header, ...body] = rows;
  const allColumns = header.slice(0, MOST_COLUMNS).map((title, index) => {
    const cells = body.map((row) => row[index]);
    // Numbers have a unit in their header; a station's number has none, and stays as written.
    const isNumeric = cells.every((text) => text === "" || isNumber(text));
    const isName = !title.includes("(") && cells.every((text) => !text.includes("."));
    return {
      title,
      style: isNumeric ? "number" : undefined,
      cells: isNumeric && !isName ? formatColumn(cells) : cells,
    };
  });
  const columns = allColumns.filter(
    ({ cells }) => hasMore || !body.length || cells.some((text) => text && text !== "–"),
  );
  const table = el(
    "table",
    {},
    el(
      "thead",
      {},
      el(
        "tr",
        {},
        columns.map(({ title, style }) => el("th", { scope: "col", class: style }, title)),
      ),
    ),
    el(
      "tbody",
      {},
      body.map((_, row) =>
        el(
          "tr",
          {},
          columns.map(({ cells, style }) => el("td", { class: style }, cells[row])),
        ),
      ),
    ),
  );
  const isCut = hasMore || header.length > MOST_COLUMNS;
  const note = isCut
    ? "This is the start of the table. The CSV file has all of it."
    : !body.length && "The table has no rows.";
  return el(
    "div",
    {},
    el("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": name }, table),
    note && el("p", { class: "hint" }, note),
  );
}
