// A chart in an .xlsx file is a part of its own. One drawing places all the charts of a sheet.
import { type CellArea, formatRangeAddress, parseRangeAddress } from "../../cells/addresses.ts";
import { createAbsoluteReference } from "../formula.ts";
import { isFormula, type Sheet, type SheetChart } from "../sheet.ts";
import { escapeXml, RELATIONSHIPS_NAMESPACE } from "./xml.ts";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
const NAMESPACES = `xmlns:a="${DRAWING}/main" xmlns:c="${DRAWING}/chart" xmlns:r="${RELATIONSHIPS_NAMESPACE}"`;
/** They differ in lightness too, so that they can be told apart on a black-and-white print. */
const COLOURS = ["1F3864", "5B9BD5", "F4B942", "7F7F7F", "B00020", "70AD47"];

const LABEL_SPACING = 5;

/** A reference to one column of cells, with the values that it has now. */
function cellsXml(sheet: Sheet, area: CellArea, type: "num" | "str"): string {
  const points = sheet.rows.slice(area.row, area.row + area.rows).map((row, index) => {
    const cell = row[area.column];
    const value = isFormula(cell) ? cell.value : cell;
    return typeof value === (type === "num" ? "number" : "string")
      ? `<c:pt idx="${index}"><c:v>${escapeXml(String(value))}</c:v></c:pt>`
      : "";
  });
  const target = escapeXml(createAbsoluteReference(formatRangeAddress(area), sheet.name).formula);
  return `<c:${type}Ref><c:f>${target}</c:f><c:${type}Cache><c:ptCount val="${area.rows}"/>${points.join("")}</c:${type}Cache></c:${type}Ref>`;
}

function seriesXml(source: Sheet, chart: SheetChart, index: number): string {
  const { row, column, rows } = parseRangeAddress(chart.series);
  const name = { row, column: column + index, rows: 1, columns: 1 };
  const fill = `<a:solidFill><a:srgbClr val="${COLOURS[index % COLOURS.length]}"/></a:solidFill>`;
  const [look, end] =
    chart.kind === "lines"
      ? [
          `<c:spPr><a:ln w="19050">${fill}</a:ln></c:spPr><c:marker><c:symbol val="none"/></c:marker>`,
          '<c:smooth val="0"/>',
        ]
      : [`<c:spPr>${fill}</c:spPr><c:invertIfNegative val="0"/>`, ""];
  return (
    `<c:ser><c:idx val="${index}"/><c:order val="${index}"/><c:tx>${cellsXml(source, name, "str")}</c:tx>${look}` +
    `<c:cat>${cellsXml(source, parseRangeAddress(chart.categories), "num")}</c:cat>` +
    `<c:val>${cellsXml(source, { ...name, row: row + 1, rows: rows - 1 }, "num")}</c:val>${end}</c:ser>`
  );
}

function plotXml(source: Sheet, chart: SheetChart): string {
  const series = Array.from({ length: parseRangeAddress(chart.series).columns }, (_, index) =>
    seriesXml(source, chart, index),
  );
  const [body, axes] = [`<c:varyColors val="0"/>${series.join("")}`, '<c:axId val="1"/><c:axId val="2"/>'];
  return chart.kind === "lines"
    ? `<c:lineChart><c:grouping val="standard"/>${body}<c:marker val="1"/>${axes}</c:lineChart>`
    : `<c:barChart><c:barDir val="col"/><c:grouping val="stacked"/>${body}<c:gapWidth val="40"/><c:overlap val="100"/>${axes}</c:barChart>`;
}

/** A logarithmic axis would be crossed at 1, so the other axis crosses it at its lowest value. */
function axesXml({ isLogarithmic, numberFormat = "#,##0" }: SheetChart): string {
  const grid =
    '<c:majorGridlines><c:spPr><a:ln><a:solidFill><a:srgbClr val="D9D9D9"/></a:solidFill></a:ln></c:spPr></c:majorGridlines>';
  const axis = (id: number, scale: string, position: string, format: string, crosses: string): string =>
    `<c:axId val="${id}"/><c:scaling>${scale}<c:orientation val="minMax"/></c:scaling><c:delete val="0"/>${position}` +
    `<c:numFmt formatCode="${format}" sourceLinked="0"/><c:majorTickMark val="out"/><c:minorTickMark val="none"/>` +
    `<c:tickLblPos val="nextTo"/><c:crossAx val="${3 - id}"/><c:crosses val="${crosses}"/>`;
  const [scale, crosses] = isLogarithmic ? ['<c:logBase val="10"/>', "min"] : ["", "autoZero"];
  return (
    `<c:catAx>${axis(1, "", '<c:axPos val="b"/>', "0", crosses)}<c:tickLblSkip val="${LABEL_SPACING}"/></c:catAx>` +
    `<c:valAx>${axis(2, scale, `<c:axPos val="l"/>${grid}`, numberFormat, "autoZero")}<c:crossBetween val="between"/></c:valAx>`
  );
}

/** `source` is the sheet that has the chart's ranges. */
export function buildChartXml(source: Sheet, chart: SheetChart): string[] {
  return [
    `<c:chartSpace ${NAMESPACES}><c:roundedCorners val="0"/><c:chart>`,
    `<c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr sz="1100" b="1"/><a:t>${escapeXml(chart.title)}</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>`,
    `<c:autoTitleDeleted val="0"/><c:plotArea>${plotXml(source, chart)}${axesXml(chart)}</c:plotArea>`,
    '<c:legend><c:legendPos val="b"/><c:overlay val="0"/></c:legend><c:plotVisOnly val="1"/></c:chart></c:chartSpace>',
  ];
}

function anchorXml({ place, title }: SheetChart, index: number): string {
  const { row, column, rows, columns } = parseRangeAddress(place);
  const corner = (name: string, down: number, across: number): string =>
    `<xdr:${name}><xdr:col>${across}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${down}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:${name}>`;
  return [
    `<xdr:twoCellAnchor>${corner("from", row, column)}${corner("to", row + rows, column + columns)}`,
    `<xdr:graphicFrame macro=""><xdr:nvGraphicFramePr><xdr:cNvPr id="${index + 2}" name="Chart ${index + 1}" descr="${escapeXml(title)}"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>`,
    '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
    `<a:graphic><a:graphicData uri="${DRAWING}/chart"><c:chart r:id="rId${index + 1}"/></a:graphicData></a:graphic>`,
    "</xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>",
  ].join("");
}

export function buildDrawingXml(charts: readonly SheetChart[]): string[] {
  return [
    `<xdr:wsDr xmlns:xdr="${DRAWING}/spreadsheetDrawing" ${NAMESPACES}>`,
    ...charts.map(anchorXml),
    "</xdr:wsDr>",
  ];
}
