// cli/formats/layout-grid.ts
var FINDING_LINES = 12;
var LINES_OF_CONTEXT = 3;
var LONGEST_NAME = 60;
var END = "end";
function layoutGrid(tables, mostLines = Infinity) {
  const columns = columnsOf(tables);
  const all = pairRows(columns.map(({ table }) => table.rows)).map((cells) => ({
    cells,
    differs: !areAlike(cells, (row) => row && `${row.bitOffset} ${row.bitSize}`)
  }));
  const difference = all.findIndex(({ differs }) => differs);
  const focus = difference >= 0 ? difference : all.findIndex(({ cells: [row] }) => row?.isPadding || row?.isBitField);
  const linesBefore = Math.max(0, Math.min(focus - LINES_OF_CONTEXT, all.length - mostLines));
  const lines = all.slice(linesBefore, linesBefore + mostLines);
  const sharesNames = areAlike(columns, ({ table }) => table.typeName) && lines.every(
    ({ cells }) => areAlike(
      cells.filter((row) => row !== void 0),
      memberText
    )
  );
  return { columns, lines, sharesNames, linesBefore, linesAfter: all.length - linesBefore - lines.length };
}
function areAlike(items, valueOf) {
  return new Set(items.map(valueOf)).size <= 1;
}
function columnsOf(tables) {
  const columns = /* @__PURE__ */ new Map();
  for (const table of tables) {
    const key = JSON.stringify([table.typeName, table.size, table.align, table.rows]);
    columns.set(key, { table, labels: [.../* @__PURE__ */ new Set([...columns.get(key)?.labels ?? [], table.label])] });
  }
  return [...columns.values()];
}
function slotsOf(rows, byName) {
  const slots = /* @__PURE__ */ new Map();
  const uses = /* @__PURE__ */ new Map();
  let padding;
  for (const row of rows) {
    if (row.isPadding) {
      padding = row;
      continue;
    }
    const name = byName ? row.name : "";
    uses.set(name, (uses.get(name) ?? 0) + 1);
    slots.set(`${uses.get(name)} ${name}`, { padding, member: row });
    padding = void 0;
  }
  return slots.set(END, { padding, member: void 0 });
}
function haveCommonNames(layouts) {
  const [first = /* @__PURE__ */ new Set(), ...others] = layouts.map(
    (rows) => new Set(rows.filter(({ isPadding }) => !isPadding).map(({ name }) => name))
  );
  return others.every(
    (names) => 2 * [...names].filter((name) => first.has(name)).length > Math.min(names.size, first.size)
  );
}
function pairRows(layouts) {
  const byName = haveCommonNames(layouts);
  const columns = layouts.map((rows) => slotsOf(rows, byName));
  const keys = [END];
  for (const slots of columns) {
    let next = keys.length;
    for (const key of [...slots.keys()].reverse()) {
      const known = keys.indexOf(key);
      if (known < 0) keys.splice(next, 0, key);
      else next = known;
    }
  }
  return keys.flatMap((key) => ["padding", "member"].map((part) => columns.map((slots) => slots.get(key)?.[part]))).filter((cells) => cells.some(Boolean));
}
function shortName(text) {
  const characters = [...text];
  if (characters.length <= LONGEST_NAME) return text;
  return `${characters.slice(0, LONGEST_NAME / 2 - 3).join("")}...${characters.slice(-LONGEST_NAME / 2).join("")}`;
}
function memberText({ name, type, isPadding }) {
  if (isPadding) return "(padding)";
  const [, base = "", suffix = ""] = /^(.*?)((?:\[\d*\])*| : \d+)$/s.exec(type) ?? [];
  return shortName(`${base}${base.endsWith("*") || name === "" ? "" : " "}${name}${suffix}`);
}
function offsetText({ bitOffset, isBitField }) {
  const [byte, bit] = [Math.floor(bitOffset / 8), bitOffset % 8];
  return isBitField || bit !== 0 ? `${byte}:${bit}` : String(byte);
}
function sizeText({ bitSize, isBitField }) {
  return isBitField || bitSize % 8 !== 0 ? `${bitSize} bit${bitSize === 1 ? "" : "s"}` : String(bitSize / 8);
}
function textLines({ columns, lines, sharesNames, linesBefore, linesAfter }) {
  const line = (differs, texts) => ({
    differs,
    shared: sharesNames ? texts.find(([name]) => name !== "")?.[0] ?? "" : void 0,
    groups: texts.map((group) => group.slice(sharesNames ? 1 : 0))
  });
  const cut = (count) => count > 0 ? [
    line(
      false,
      columns.map((_, at) => [at === 0 ? `... ${count} more` : "", "", ""])
    )
  ] : [];
  const total = (name, field) => line(
    !areAlike(columns, ({ table }) => table[field]),
    columns.map(({ table }) => [name, "", String(table[field])])
  );
  return [
    ...cut(linesBefore),
    ...lines.map(
      ({ cells, differs }) => line(
        differs,
        cells.map((row) => row ? [memberText(row), offsetText(row), sizeText(row)] : ["", "-", "-"])
      )
    ),
    ...cut(linesAfter),
    total("sizeof", "size"),
    total("alignof", "align")
  ];
}

export {
  FINDING_LINES,
  layoutGrid,
  areAlike,
  shortName,
  memberText,
  offsetText,
  sizeText,
  textLines
};
