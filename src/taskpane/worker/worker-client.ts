import { type JobOptions, yieldToEventLoop } from "../../functions/runtime/scheduler.ts";
import { getLanguage } from "../../messages/language.ts";
import { runTask, type TaskCall, type TaskName, type WORKER_TASKS } from "./tasks.ts";
import { splitIntoTransferChunks, TransferAssembler } from "./transfer.ts";
import type { WorkerMessage, WorkerTaskResult } from "./worker.ts";

/** Inputs under this many cells run on the main thread, since worker startup would dominate. */
const MIN_WORKER_CELLS = 5000;
/** A worker keeps its compiled code for the next task, but also its memory. */
const IDLE_MS = 60_000;

let idle: { readonly worker: Worker; readonly timer: ReturnType<typeof setTimeout> } | undefined;

/** Undefined where the host has no workers or forbids them. */
function acquireWorker(): Promise<Worker | undefined> {
  const waiting = idle;
  idle = undefined;
  clearTimeout(waiting?.timer);
  return new Promise<Worker | undefined>((resolve) => {
    if (waiting) return resolve(waiting.worker);
    const worker = new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
    worker.onmessage = () => resolve(worker);
    worker.onerror = () => resolve(undefined);
  }).catch(() => undefined);
}

function releaseWorker(worker: Worker): void {
  if (idle) return worker.terminate();
  const end = (): void => {
    worker.terminate();
    idle = undefined;
  };
  idle = { worker, timer: setTimeout(end, IDLE_MS) };
}

async function sendTaskToWorker(
  worker: Worker,
  call: TaskCall,
  { signal, onProgress }: JobOptions,
): Promise<WorkerTaskResult> {
  for (const piece of splitIntoTransferChunks(call)) {
    signal?.throwIfAborted();
    worker.postMessage(piece);
    if (piece.type !== "value") await yieldToEventLoop();
  }
  signal?.throwIfAborted();
  const { promise, resolve, reject } = Promise.withResolvers<WorkerTaskResult>();
  const receiver = new TransferAssembler();
  signal?.addEventListener("abort", () => reject(signal.reason));
  worker.onerror = ({ message }) => reject(new Error(message));
  worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
    if (data.type === "progress") return onProgress?.(data.fraction);
    const outcome = data.type === "ready" ? undefined : receiver.add(data);
    if (outcome) resolve(outcome.value as WorkerTaskResult);
  };
  return promise;
}

/** Runs a task off the page's thread. `cells` is the size of its input, or `Infinity` if that is not known. */
export async function runInWorker<Name extends TaskName>(
  task: Name,
  input: Parameters<(typeof WORKER_TASKS)[Name]>[0],
  cells: number,
  pacing: JobOptions = {},
): Promise<Awaited<ReturnType<(typeof WORKER_TASKS)[Name]>>> {
  type Result = Awaited<ReturnType<(typeof WORKER_TASKS)[Name]>>;
  const call = { task, input, language: getLanguage() };
  const worker = cells < MIN_WORKER_CELLS ? undefined : await acquireWorker();
  if (!worker) return (await runTask(call, pacing)) as Result;
  const outcome = await sendTaskToWorker(worker, call, pacing).catch((error: unknown) => {
    worker.terminate();
    throw error;
  });
  releaseWorker(worker);
  if ("error" in outcome) throw outcome.error;
  return outcome.result as Result;
}
