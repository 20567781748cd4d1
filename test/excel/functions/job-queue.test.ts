import { JobQueue } from "../../../src/excel/functions/job-queue.ts";

// A clock that only the jobs move, by 10 ms a step.
let now = 0;
beforeEach(() => {
  now = 0;
  jest.spyOn(Date, "now").mockImplementation(() => now);
});
afterEach(() => jest.restoreAllMocks());

function* work(steps: number) {
  for (let step = 0; step < steps; step++) {
    now += 10;
    yield step / steps;
  }
  return now;
}

const nextTask = () => new Promise((resume) => setTimeout(resume, 0));

test("thousands of long jobs hold the thread no longer than one does", async () => {
  const queue = new JobQueue();
  const controllers = Array.from({ length: 5000 }, () => new AbortController());
  const results = controllers.map(({ signal }) => queue.add(work(1000), signal));
  for (let task = 0; task < 20; task++) {
    const before = now;
    await nextTask();
    expect(now - before).toBeLessThanOrEqual(120);
  }
  expect(now).toBeGreaterThan(500);

  controllers.forEach((controller) => controller.abort("dropped"));
  const cancelledAt = now;
  expect(new Set(await Promise.all(results.map((result) => result.catch((reason) => reason))))).toEqual(
    new Set(["dropped"]),
  );
  await nextTask();
  await nextTask();
  expect(now).toBe(cancelledAt);
});

test("the first of many long jobs ends early, rather than all of them at the end", async () => {
  const queue = new JobQueue();
  const ends = await Promise.all(Array.from({ length: 50 }, () => queue.add(work(40))));
  expect(Math.max(...ends)).toBe(50 * 40 * 10);
  expect(ends[0]).toBeLessThan(Math.max(...ends) / 5);
});

test("jobs pass one that never ends, and a failure stops no other", async () => {
  const queue = new JobQueue();
  function* failing() {
    yield 0;
    throw new Error("failed");
  }
  const controller = new AbortController();
  const endless = queue.add(work(Infinity), controller.signal);
  const outcomes = await Promise.allSettled([failing(), work(2), work(50)].map((job) => queue.add<unknown>(job)));
  expect(outcomes.map(({ status }) => status)).toEqual(["rejected", "fulfilled", "fulfilled"]);
  controller.abort("dropped");
  await expect(endless).rejects.toBe("dropped");
});

test("a job whose signal is already aborted never starts", async () => {
  await expect(new JobQueue().add(work(1), AbortSignal.abort("dropped"))).rejects.toBe("dropped");
  await nextTask();
  expect(now).toBe(0);
});

test("an emptied queue starts again", async () => {
  const queue = new JobQueue();
  expect(await queue.add(work(1))).toBe(10);
  await nextTask();
  expect(await queue.add(work(1))).toBe(20);
});
