import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { type BenchRow, formatMeasurement } from "./measure.ts";

export function benchmarkEntryBundleSize(): BenchRow[] {
  const kilobytes = gzipSync(readFileSync("dist/addin/functions.js")).length / 1000;
  return [
    {
      work: "Script that must load before the first function answers",
      target: "100 KB gzipped",
      measured: `${formatMeasurement(kilobytes)} KB`,
      met: kilobytes < 100,
    },
  ];
}
