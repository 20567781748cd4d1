// The topics of the run's question keys, which have the form `topic:subject`.

/** An answer on one of these topics concerns one year's changes, and must not be carried into the next year. */
export const YEAR_BOUND_TOPICS = [
  "salary-jump",
  "pension-jump",
  "birth-changed",
  "sex-changed",
  "entry-changed",
  "service-changed",
  "promise-changed",
  "freeze-changed",
  "status-changed",
  "gone",
  "many-gone",
  "promise-gone",
  "new-claim",
  "new-pension",
  "dropped",
] as const;

/** An answer on the other topics holds as long as the value in its key does. */
export type RunTopic = (typeof YEAR_BOUND_TOPICS)[number] | "setting" | `unusual-${string}`;
