// Makes xlsx files for the tests.
import { closeSync, openSync, writeSync } from "node:fs";
import { crc32, deflateRawSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";

const LINK = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function columnName(index) {
  return (
    (index >= 26 ? columnName(Math.floor(index / 26) - 1) : "") +
    String.fromCharCode(65 + (index % 26))
  );
}

function rowXml(cells, r) {
  const cell = (value, c) => {
    const place = `r="${columnName(c)}${r + 1}"`;
    if (value === null) return "";
    if (value instanceof Date)
      return `<c ${place} s="1"><v>${value.getTime() / 864e5 + 25569}</v></c>`;
    if (typeof value === "number") return `<c ${place}><v>${value}</v></c>`;
    return `<c ${place} t="inlineStr"><is><t>${value.replaceAll("<", "&lt;")}</t></is></c>`;
  };
  return `<row r="${r + 1}">${cells.map(cell).join("")}</row>`;
}

export const sheetXml = (rows) =>
  `<worksheet><sheetData>${rows.map(rowXml).join("")}</sheetData></worksheet>`;

/** The parts of a workbook beside its sheets. */
function frame(names) {
  const each = (make) => names.map(make).join("");
  return {
    "xl/workbook.xml": `<workbook xmlns:r="${LINK}"><sheets>${each((name, i) => `<sheet name="${name}" r:id="rId${i}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="s" Type="${LINK}/styles" Target="styles.xml"/>${each((_, i) => `<Relationship Id="rId${i}" Type="${LINK}/worksheet" Target="worksheets/${i}.xml"/>`)}</Relationships>`,
    "xl/styles.xml":
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  };
}

/** `sheets` holds, by name, rows of cells or else a sheet's XML. */
export function workbook(sheets) {
  const bodies = Object.values(sheets).map((rows, i) => [
    `xl/worksheets/${i}.xml`,
    typeof rows === "string" ? rows : sheetXml(rows),
  ]);
  const parts = [...Object.entries(frame(Object.keys(sheets))), ...bodies];
  return Buffer.from(zipSync(Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(xml)]))));
}

/** The same for sheets that are too large to hold together. Each is a function that gives its rows. */
export function writeWorkbook(path, sheets) {
  const file = openSync(path, "w");
  const fields = (...pairs) =>
    Buffer.concat(
      pairs.map(([size, value]) => {
        const bytes = Buffer.alloc(size);
        bytes.writeUIntLE(value, 0, size);
        return bytes;
      }),
    );
  const directory = [];
  let at = 0;
  const add = (name, xml) => {
    const plain = Buffer.from(xml);
    const packed = deflateRawSync(plain, { level: 1 });
    const about = fields(
      [2, 20],
      [2, 0],
      [2, 8],
      [4, 0],
      [4, crc32(plain)],
      [4, packed.length],
      [4, plain.length],
      [2, name.length],
      [2, 0],
    );
    directory.push(
      Buffer.concat([
        fields([4, 0x02014b50], [2, 20]),
        about,
        fields([6, 0], [4, 0], [4, at]),
        Buffer.from(name),
      ]),
    );
    at += writeSync(
      file,
      Buffer.concat([fields([4, 0x04034b50]), about, Buffer.from(name), packed]),
    );
  };
  for (const [name, xml] of Object.entries(frame(Object.keys(sheets)))) add(name, xml);
  for (const [i, rows] of Object.values(sheets).entries())
    add(`xl/worksheets/${i}.xml`, sheetXml(rows()));
  const size = writeSync(file, Buffer.concat(directory));
  writeSync(
    file,
    fields(
      [4, 0x06054b50],
      [4, 0],
      [2, directory.length],
      [2, directory.length],
      [4, size],
      [4, at],
      [2, 0],
    ),
  );
  closeSync(file);
}

/**
 * The official layout, for a world in which everything earns 3% and prices rise by 2%. The figures
 * that do not count are noise, so that they take the room of real ones.
 */
export function risklessOfficialSheets(scenarios) {
  let seed = 1;
  const noise = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647 / 10;
  };
  const block = (rows, columns, cell) => () =>
    Array.from({ length: rows }, (_, r) => Array.from({ length: columns }, () => cell(r)));
  const near = (value) => () => value + 1e-8 * noise();
  return {
    "0_Parameters": () => [[], [null, "Parameter", "Waarde"]],
    "1_Toestandsvariabele_1": block(scenarios, 101, noise),
    "2_Toestandsvariabele_2": block(scenarios, 101, noise),
    "3_Toestandsvariabele_3": block(scenarios, 101, noise),
    "4_Aandelenrendement": block(scenarios, 100, near(0.03)),
    "5_Prijsinflatie_EU": block(scenarios, 100, noise),
    "6_Prijsinflatie_NL": block(scenarios, 100, near(0.02)),
    "7_Renteparameter_phi_N": block(100, 101, (r) => -(r + 1) * Math.log(1.03)),
    "8_Renteparameter_Psi_N": block(100, 3, () => 0),
  };
}

export const rowsOf = (sheets) =>
  Object.fromEntries(Object.entries(sheets).map(([name, rows]) => [name, rows()]));
