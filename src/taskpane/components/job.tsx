import { Button, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { type ReactElement, useCallback, useEffect, useRef, useState } from "react";
import { type JobOptions, runJobAsync } from "../../functions/runtime/scheduler.ts";
import type { Job } from "../../kernel/job.ts";
import { translate } from "../../messages/language.ts";
import { componentTexts } from "../../messages/pane.ts";
import { createStore, type Store, useStore } from "../state/store.ts";
import { toError } from "../state/try-or-error.ts";
import { formatPercent } from "./format.ts";
import { ErrorBar } from "./messages.tsx";

/** Returns a value, a `Job` or a promise of either. If it runs jobs itself, it passes `pacing` to `runJobAsync`. */
export type JobCallback<T> = (pacing: JobOptions) => T | Job<T> | Promise<T | Job<T>>;

interface JobState<T> {
  readonly running: boolean;
  readonly result?: T;
  readonly error?: Error;
}

export interface JobRunner<T> extends JobState<T> {
  /** 0 to 1; undefined until the work has reported any. It is a store, so that it renders only its bar. */
  readonly progress: Store<number | undefined>;
  /** Cancels earlier work and drops its result. Never rejects: gives undefined after a failure or cancellation. */
  start(work: JobCallback<T>): Promise<T | undefined>;
  /** Also clears the result and the error. */
  cancel(): void;
}

/** Runs work that takes time or can fail. `start` and `cancel` are stable, so effects may depend on them. */
export function useJob<T = void>(): JobRunner<T> {
  const [state, setState] = useState<JobState<T>>({ running: false });
  const [progress] = useState(() => createStore<number | undefined>(undefined));
  const latest = useRef<AbortController>(undefined);
  useEffect(() => () => latest.current?.abort(), []);

  const cancel = useCallback(() => {
    latest.current?.abort();
    setState({ running: false });
  }, []);

  const start = useCallback(
    async (work: JobCallback<T>) => {
      latest.current?.abort();
      latest.current = new AbortController();
      const { signal } = latest.current;
      const report = (next: JobState<T>): void => (signal.aborted ? undefined : setState(next));
      const pacing: JobOptions = {
        signal,
        onProgress: (fraction) => (signal.aborted ? undefined : progress.set(fraction)),
      };
      progress.set(undefined);
      report({ running: true });
      try {
        const result = await runJobAsync<T>(await work(pacing), pacing);
        report({ running: false, result });
        return signal.aborted ? undefined : result;
      } catch (thrown) {
        report({ running: false, error: toError(thrown) });
        return undefined;
      }
    },
    [progress],
  );

  return { ...state, progress, start, cancel };
}

const useStyles = makeStyles({
  progress: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    gap: "10px",
    width: "100%",
  },
  label: { marginBottom: "4px", fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground2 },
});

interface ProgressProps {
  readonly job: JobRunner<unknown>;
  readonly label?: string;
  /** False for work that cannot be stopped, such as a write to the workbook. */
  readonly cancellable?: boolean;
}

/** The progress with a button to cancel, and afterwards the error, if any. */
export function JobProgress({
  job,
  label = translate(componentTexts.working),
  cancellable = true,
}: ProgressProps): ReactElement {
  const styles = useStyles();
  const progress = useStore(job.progress);
  if (!job.running) return <ErrorBar error={job.error} />;
  return (
    <div className={styles.progress}>
      <div>
        <div className={styles.label}>
          {label} {progress !== undefined && formatPercent(progress, 0)}
        </div>
        <ProgressBar value={progress} thickness="large" aria-label={label} />
      </div>
      {cancellable && (
        <Button size="small" onClick={job.cancel}>
          {translate(componentTexts.cancel)}
        </Button>
      )}
    </div>
  );
}
