import uPlot from "uplot";
import type { Appearance } from "../shell/theme.ts";
import { formatNumber } from "./format.ts";

export interface PlotSeries {
  readonly label: string;
  /** One for each x. Anything but a finite number is a gap, as is 0 or less on a log scale. */
  readonly values: ArrayLike<unknown>;
  readonly kind?: "line" | "points";
  /** Series with the same number share a colour, and still differ in their dashes. */
  readonly colour?: number;
}

export interface PlotData {
  /** Ascending. */
  readonly x: ArrayLike<number>;
  readonly series: readonly PlotSeries[];
  readonly xLabel: string;
  readonly yLabel: string;
  readonly log?: boolean;
  /** For the values and the vertical axis. */
  format?(value: number): string;
}

export interface SeriesStroke {
  readonly colour: string;
  readonly dash: number[];
  /** For points. */
  readonly hollow: boolean;
}

const ON_LIGHT = ["#0f6cbd", "#c4500b", "#107c41", "#8a3fa8", "#b10e1c", "#00787d", "#7a6400", "#5c5c5c"];
const ON_DARK = ["#62abf5", "#ff9a52", "#5ec98a", "#cf9bea", "#f5868c", "#4fd0d6", "#e3c84b", "#c2c2c2"];
const DASHES = [[], [7, 3], [2, 3], [9, 3, 2, 3], [13, 4], [4, 4], [7, 2, 2, 2, 2, 2], [1, 5]];

export function assignSeriesStrokes(series: readonly PlotSeries[], { dark }: Appearance): SeriesStroke[] {
  const colours = dark ? ON_DARK : ON_LIGHT;
  const drawn = { line: 0, points: 0 };
  return series.map(({ kind = "line", colour }, index) => {
    const rank = drawn[kind]++;
    return {
      colour: colours[(colour ?? index) % colours.length],
      dash: DASHES[rank % DASHES.length],
      hollow: rank % 2 === 1,
    };
  });
}

export function getSeriesValue(series: PlotSeries, index: number): number | undefined {
  const value = series.values[index];
  return typeof value === "number" && Number.isFinite(value) ? value : undefined;
}

function alignedData({ x, series, log }: PlotData): uPlot.AlignedData {
  const drawable = (value: number | undefined): number | null =>
    value === undefined || (log && value <= 0) ? null : value;
  return [Array.from(x), ...series.map((one) => Array.from(x, (_, index) => drawable(getSeriesValue(one, index))))];
}

/** Ticks at powers of ten, thinned to about seven. A narrow range also gets ticks at 2 and 5 times each power. */
function logTicks(min: number, max: number): number[] {
  const [low, high] = [Math.floor(Math.log10(min)), Math.ceil(Math.log10(max))];
  const ticks: number[] = [];
  for (let power = high; power >= low; power -= Math.max(1, Math.ceil((high - low) / 7))) {
    ticks.unshift(...(high - low <= 2 ? [1, 2, 5] : [1]).map((digit) => Number(`${digit}e${power}`)));
  }
  return ticks.filter((tick) => tick >= min * 0.999 && tick <= max * 1.001);
}

/** Draws into `target`, in its font and text colour, which follow the theme and the system's high-contrast colours. */
export function drawPlot(
  target: HTMLElement,
  data: PlotData,
  strokes: readonly SeriesStroke[],
  onCursor: (index: number) => void,
): uPlot {
  const { color, fontFamily } = getComputedStyle(target);
  const font = `11px ${fontFamily}`;
  const lines = { stroke: "rgba(128, 128, 128, 0.22)", width: 1 };
  const axis: uPlot.Axis = {
    stroke: color,
    font,
    labelFont: font,
    labelSize: 16,
    gap: 3,
    grid: lines,
    ticks: { ...lines, size: 4 },
  };
  const labels =
    (format: (value: number) => string) =>
    (_: uPlot, ticks: number[]): string[] =>
      ticks.map((tick) => format(tick));
  const wholeX = Array.from(data.x).every(Number.isInteger);

  return new uPlot(
    {
      width: target.clientWidth,
      height: target.clientHeight,
      padding: [8, 12, 0, 0],
      legend: { show: false },
      cursor: { y: false, drag: { x: false, y: false }, points: { size: 7 } },
      scales: { x: { time: false }, y: { distr: data.log ? 3 : 1 } },
      axes: [
        {
          ...axis,
          label: data.xLabel,
          size: 22,
          space: 36,
          values: labels(formatNumber),
          ...(wholeX && { incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1e3, 1e4, 1e5, 1e6] }),
        },
        {
          ...axis,
          label: data.yLabel,
          space: 26,
          values: labels(data.format ?? formatNumber),
          size: (_, values) => 12 + 6 * Math.max(2, ...(values ?? []).map((value) => value.length)),
          ...(data.log && { splits: (_, __, min, max) => logTicks(min, max), filter: (_, ticks) => ticks }),
        },
      ],
      series: [
        {},
        ...data.series.map(({ kind }, index) => {
          const { colour, dash, hollow } = strokes[index];
          if (kind === "points") {
            return {
              stroke: colour,
              paths: () => null,
              points: { show: true, size: hollow ? 6 : 4, width: 1, fill: hollow ? "transparent" : colour },
            };
          }
          return {
            stroke: colour,
            width: 1.75,
            dash: dash.map((length) => length * devicePixelRatio),
            points: { show: data.x.length === 1 },
          };
        }),
      ],
      hooks: { setCursor: [({ cursor }) => (typeof cursor.idx === "number" ? onCursor(cursor.idx) : undefined)] },
    },
    alignedData(data),
    target,
  );
}
