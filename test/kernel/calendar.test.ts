import * as fc from "fast-check";
import { toCalendarDate, toSerialDay } from "../../src/kernel/calendar.ts";

test("day numbers agree with JavaScript's calendar", async () => {
  await fc.assert(
    fc.property(fc.integer({ min: -36000, max: 146000 }), (day) => {
      const date = new Date(Date.UTC(1899, 11, 30 + day));
      expect(toCalendarDate(day)).toEqual({
        year: date.getUTCFullYear(),
        month: date.getUTCMonth() + 1,
        day: date.getUTCDate(),
      });
      expect(toSerialDay(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate())).toBe(day);
    }),
    { numRuns: 3000 },
  );
});
