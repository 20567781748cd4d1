import { makeStyles, tokens } from "@fluentui/react-components";
import {
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import type uPlot from "uplot";
import { translate } from "../../messages/language.ts";
import { componentTexts } from "../../messages/pane.ts";
import { localeStore } from "../shell/locale.ts";
import { appearanceStore } from "../shell/theme.ts";
import { useStore } from "../state/store.ts";
import { DataTable } from "./data-table.tsx";
import type { FigureSource } from "./figure-source.ts";
import { formatNumber } from "./format.ts";
import { Disclosure, FOCUS_RING, WIDE_MEDIA_QUERY } from "./layout.tsx";
import {
  assignSeriesStrokes,
  drawPlot,
  getSeriesValue,
  type PlotData,
  type PlotSeries,
  type SeriesStroke,
} from "./plot.ts";

export type { PlotSeries };

interface Props extends PlotData {
  /** Says what the chart shows, for those who cannot see it. */
  readonly label: string;
  /** The x whose values the legend shows until the user moves the cursor. */
  readonly readAt?: number;
  /** In pixels. */
  readonly height?: number;
  /** The formula and column behind each of `series`. The first column of its result holds `x`. */
  readonly sources?: readonly Omit<FigureSource, "row">[];
}

const useStyles = makeStyles({
  chart: { display: "flex", flexDirection: "column", gap: "4px", minWidth: 0, margin: 0 },
  plot: {
    height: "220px",
    overflow: "hidden",
    isolation: "isolate",
    color: tokens.colorNeutralForeground2,
    [WIDE_MEDIA_QUERY]: { height: "280px" },
    ":focus-visible": FOCUS_RING,
    "& .u-wrap": { position: "relative", userSelect: "none" },
    "& .u-over, & .u-under, & .u-axis, & .u-select": { position: "absolute" },
    "& canvas": { display: "block", position: "relative", width: "100%", height: "100%" },
    "& .u-cursor-x, & .u-cursor-pt": { position: "absolute", left: 0, top: 0, pointerEvents: "none" },
    "& .u-cursor-x": { height: "100%", borderRight: "1px dashed currentColor" },
    "& .u-cursor-pt": { borderRadius: "50%", forcedColorAdjust: "none" },
    "& .u-off": { display: "none" },
  },
  position: { fontSize: tokens.fontSizeBase200, fontWeight: tokens.fontWeightSemibold },
  legend: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fill, minmax(230px, 1fr))",
    gap: "1px 24px",
    margin: 0,
    padding: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: "18px",
  },
  entry: {
    display: "grid",
    gridTemplateColumns: "26px minmax(0, 1fr) auto",
    alignItems: "center",
    gap: "6px",
    fontVariantNumeric: "tabular-nums",
  },
});

const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};

function Sample({ series, stroke }: { readonly series: PlotSeries; readonly stroke: SeriesStroke }): ReactElement {
  return (
    <svg width="26" height="10" aria-hidden stroke={stroke.colour}>
      {series.kind === "points" ? (
        <circle cx="13" cy="5" r="2.5" fill={stroke.hollow ? "none" : stroke.colour} />
      ) : (
        <line x1="0" x2="26" y1="5" y2="5" strokeWidth="2" strokeDasharray={stroke.dash.join(" ")} />
      )}
    </svg>
  );
}

/** The element's width in pixels; 0 while the view is hidden. */
function useWidth(element: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => setWidth(element.current?.clientWidth ?? 0));
    observer.observe(element.current as HTMLElement);
    return () => observer.disconnect();
  }, [element]);
  return width;
}

/**
 * Lines and points over a common x axis. The legend shows the values at the cursor, which the pointer and the arrow
 * keys move. A table below gives the same figures.
 */
export function Chart({ label, readAt, height, x, series, xLabel, yLabel, log, format, sources }: Props): ReactElement {
  const styles = useStyles();
  const appearance = useStore(appearanceStore);
  const locale = useStore(localeStore);
  const target = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(undefined);
  const width = useWidth(target);
  const [moved, setMoved] = useState<{ readonly index: number; readonly readAt?: number }>();
  const resting = readAt === undefined ? Math.floor(x.length / 2) : Array.from(x).findIndex((value) => value >= readAt);
  const within = (index: number): number => Math.max(0, Math.min(x.length - 1, index));
  const index = within(moved && moved.readAt === readAt ? moved.index : resting);

  useEffect(() => {
    if (width === 0 || x.length === 0 || !target.current) return undefined;
    const drawn = drawPlot(
      target.current,
      { x, series, xLabel, yLabel, log, format },
      assignSeriesStrokes(series, appearance),
      (at) => setMoved({ index: at, readAt }),
    );
    plot.current = drawn;
    return () => drawn.destroy();
  }, [x, series, xLabel, yLabel, log, format, readAt, width, height, appearance, locale]);

  function moveTo(next: number): void {
    setMoved({ index: next, readAt });
    if (x.length > 0) plot.current?.setCursor({ left: plot.current.valToPos(x[next], "x"), top: 0 }, false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    moveTo(within(index + KEY_STEPS[event.key]));
  }

  const strokes = assignSeriesStrokes(series, appearance);
  const position = x.length > 0 ? `${xLabel} ${formatNumber(x[index])}` : xLabel;
  const readings = series.map((one) => {
    const value = getSeriesValue(one, index);
    return value === undefined ? "–" : (format ?? formatNumber)(value);
  });
  return (
    <figure className={styles.chart}>
      <div
        ref={target}
        className={styles.plot}
        style={{ height }}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onFocus={() => moveTo(index)}
        role="slider"
        aria-label={label}
        aria-valuemin={x[0]}
        aria-valuemax={x[x.length - 1]}
        aria-valuenow={x[index] ?? 0}
        aria-valuetext={[position, ...series.map((one, at) => `${one.label}: ${readings[at]}`)].join("; ")}
      />
      <div className={styles.position}>{position}</div>
      <ul className={styles.legend}>
        {series.map((one, at) => (
          <li key={at} className={styles.entry}>
            <Sample series={one} stroke={strokes[at]} />
            <span>{one.label}</span>
            <span>{readings[at]}</span>
          </li>
        ))}
      </ul>
      <Disclosure title={translate(componentTexts.chartAsTable)}>
        <DataTable
          label={label}
          columns={[xLabel, ...series.map((one) => ({ header: one.label, format }))]}
          rows={Array.from(x, (value, at) => [value, ...series.map((one) => getSeriesValue(one, at))])}
          getSource={(row, column) => sources?.[column - 1] && { ...sources[column - 1], row: x[row] }}
        />
      </Disclosure>
    </figure>
  );
}
