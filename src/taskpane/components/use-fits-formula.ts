import { useEffect } from "react";
import type { Grid } from "../../cells/cell.ts";
import { isExcelOnWeb, isWithinResultSizeLimit } from "../../excel/functions/web-limit.ts";
import type { Job } from "../../kernel/job.ts";
import { useJob } from "./job.tsx";

/**
 * Whether this Excel can take each of `results` as that of one formula, or undefined while that is being computed.
 * `layOut` gives a result's rows. Both arguments must keep their identity between renders.
 */
export function useFitsFormula<T>(results: readonly T[], layOut: (result: T) => Job<Grid>): boolean | undefined {
  const { start, result } = useJob<{ readonly results: readonly T[]; readonly fits: boolean }>();
  useEffect(() => {
    if (!isExcelOnWeb()) return;
    void start(function* () {
      return { results, fits: yield* isWithinResultSizeLimit(results, layOut) };
    });
  }, [start, results, layOut]);
  if (!isExcelOnWeb()) return true;
  return result?.results === results ? result.fits : undefined;
}
