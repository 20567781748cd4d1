import { createValueError } from "../../src/kernel/refusal.ts";
import { formatErrorMessage } from "../../src/messages/errors/index.ts";

const cause = createValueError("outOfRange", { name: "pensionAge", value: 130, min: 0, max: 120 });
const error = createValueError("inRow", { name: "data", row: 13, cause });

describe.each([
  ["a refusal", error],
  ["a message text", `Warning: x\n${formatErrorMessage(error)}\n`],
  ["an Excel error", { code: "#VALUE!", message: formatErrorMessage(error) }],
])("toBeRefusal on %s", (_, actual) => {
  test("matches the outer and the nested reason with their details", () => {
    expect(actual).toBeRefusal("outOfRange", { name: "pensionAge", value: 130 });
    expect(actual).toBeRefusal("inRow", { row: 13, cause: expect.toBeRefusal("outOfRange", { max: 120 }) });
  });

  test("does not match another reason or another detail", () => {
    expect(actual).not.toBeRefusal("missing");
    expect(actual).not.toBeRefusal("outOfRange", { value: 13 });
    expect(actual).not.toBeRefusal("outOfRange", { name: "Age" });
    expect(actual).not.toBeRefusal("inRow", { row: 3 });
    expect(actual).not.toBeRefusal("inRow", { cause: expect.toBeRefusal("missing") });
  });

  test("throws for an unknown reason, also when negated", () => {
    expect(() => expect(actual).not.toBeRefusal("noSuchReason")).toThrow("Unknown refusal reason");
  });
});

test("toBeRefusal throws for a detail that a message text cannot contain", () => {
  expect(() => expect(formatErrorMessage(error)).toBeRefusal("outOfRange", { row: 13 })).toThrow(
    "no placeholder {row}",
  );
});

test("toRefuse matches a thrown refusal but not a returned one", () => {
  expect(() => {
    throw error;
  }).toRefuse("outOfRange", { value: 130 });
  expect(() => error).not.toRefuse("outOfRange");
});
