import { XMLParser, XMLValidator } from "fast-xml-parser";
import type { Cell, Grid } from "../../cells/cell.ts";
import { parseNumber } from "../../cells/numbers.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { checkCellCount, toRectangularGrid } from "../file-sheet.ts";
import { END_OF_XTBML } from "../table/soa-layout.ts";

/** A parsed XML element. Children are arrays under their name, the text is `#text`, and an attribute is `@name`. */
type Element = Record<string, unknown>;

const ABOUT_FILE = {
  TableName: "Table Name:",
  TableIdentity: "Table Identity:",
  ProviderDomain: "Provider Domain:",
  TableReference: "Table Reference:",
  ContentType: "Content Type:",
  TableDescription: "Table Description:",
  Comments: "Comments:",
};
const ABOUT_TABLE = { TableDescription: "Table Description:", ScalingFactor: "Scaling Factor:" };
const ABOUT_AXIS = ["ScaleType", "AxisName", "MinScaleValue", "MaxScaleValue", "Increment"];

function children(parent: Element | undefined, name: string): Element[] {
  return (parent?.[name] as Element[] | undefined) ?? [];
}

function cellOf(written: unknown): Cell {
  const text = String(written ?? "").trim();
  const number = parseNumber(text);
  return Number.isFinite(number) ? number : text || null;
}

function field(parent: Element | undefined, name: string): Cell {
  return cellOf(children(parent, name)[0]?.["#text"]);
}

function labelled(parent: Element | undefined, labels: Readonly<Record<string, string>>): Cell[][] {
  return Object.entries(labels).map(([name, label]) => [label, field(parent, name)]);
}

function valueRows(table: Element, file: string): Cell[][] {
  const axes = children(children(table, "Values")[0], "Axis");
  const inner = (axis: Element): Element[] => children(children(axis, "Axis")[0], "Y");
  if (!axes.some((axis) => "Axis" in axis)) {
    const values = axes.flatMap((axis) => children(axis, "Y"));
    return [["Row\\Column", 1], ...values.map((value) => [cellOf(value["@t"]), cellOf(value["#text"])])];
  }
  // A row may leave out the years or durations that it has no figure for.
  const rows = axes.map((axis) => new Map(inner(axis).map((value) => [cellOf(value["@t"]), cellOf(value["#text"])])));
  const steps = [...new Set(rows.flatMap((row) => [...row.keys()]))].sort((one, other) => Number(one) - Number(other));
  checkCellCount(steps.length * rows.length, file);
  return [
    ["Row\\Column", ...steps],
    ...axes.map((axis, index) => [cellOf(axis["@t"]), ...steps.map((step) => rows[index].get(step) ?? null)]),
  ];
}

function tableRows(table: Element, index: number, file: string): Cell[][] {
  const [about] = children(table, "MetaData");
  const axisRow = (name: string): Cell[] => [
    `Row, Column (if applicable)->${name}:`,
    ...children(about, "AxisDef").map((axis) => field(axis, name)),
  ];
  return [
    [],
    ["Table #", index + 1],
    ...labelled(about, ABOUT_TABLE),
    ...ABOUT_AXIS.map(axisRow),
    [],
    ...valueRows(table, file),
  ];
}

/** Converts XTbML to the layout of the CSV files of mort.soa.org, so that `readSoaLayout` reads both. */
export function readXtbml(text: string, file: string): Grid {
  // XTbML needs no DOCTYPE, and a DOCTYPE could define entities that expand without limit.
  if (/<!DOCTYPE/i.test(text) || XMLValidator.validate(text.trimStart()) !== true) {
    throw createValueError("fileDamaged", { file });
  }
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "@",
    parseTagValue: false,
    alwaysCreateTextNode: true,
    htmlEntities: true,
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  const [root] = children(parser.parse(text) as Element, "XTbML");
  return toRectangularGrid(
    [
      ...labelled(children(root, "ContentClassification")[0], ABOUT_FILE),
      ...children(root, "Table").flatMap((table, index) => tableRows(table, index, file)),
      [END_OF_XTBML],
    ],
    file,
  );
}
