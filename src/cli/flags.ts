import { InvalidArgumentError, Option } from "commander";
import type { ValueType } from "../cells/value-types.ts";
import { formatErrorMessage } from "../messages/errors/index.ts";
import { parseSiteNamespace } from "./hosting/site.ts";

export function createFlagParser<T>(type: ValueType<T>): (written: string) => T {
  return (written) => {
    try {
      return type.read(written, "value");
    } catch (error) {
      throw new InvalidArgumentError(formatErrorMessage(error));
    }
  };
}

export function parseXlsxFileName(file: string): string {
  if (!/\.xlsx$/i.test(file)) throw new InvalidArgumentError("The name must end in .xlsx.");
  return file;
}

/** For a command that writes calls of the add-in into an .xlsx file. */
export function createNamespaceFlag(): Option {
  const description = "the namespace of your add-in, if its site has one, for the formulas in the .xlsx file";
  return new Option("--namespace <name>", description).argParser(
    createFlagParser({ zeroIsValue: false, read: (cell) => parseSiteNamespace(String(cell)) }),
  );
}
