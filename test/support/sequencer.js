import Sequencer from "@jest/test-sequencer";

const SLOW_TEST_PATTERN = /[\\/]test[\\/](browser|excel|sheets)[\\/]|every-option/;

/** Starts the slow test files first. Without timings from an earlier run, Jest would order the files by size. */
export default class SlowFirstSequencer extends Sequencer {
  sort(tests) {
    const isSlow = ({ path }) => SLOW_TEST_PATTERN.test(path);
    return super.sort(tests).toSorted((first, second) => isSlow(second) - isSlow(first));
  }
}
