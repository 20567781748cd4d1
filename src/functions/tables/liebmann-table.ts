import { createValueError } from "../../kernel/refusal.ts";
import { AVOE1999P } from "../../kernel/tables/avoe1999p/source.ts";
import { AVOE1999P_NOTE, AVOE1999P_TITLE } from "../../messages/built-in-tables.ts";
import type { Argument } from "../runtime/arguments.ts";
import type { NonBroadcastParameter } from "../runtime/parameters.ts";
import { BUILT_IN_TABLES } from "./built-in-tables.ts";
import type { Table } from "./table.ts";
import { readTable } from "./table-argument.ts";

/** The `table` argument of the functions that work on intensities. */
export const liebmannTableParameter: NonBroadcastParameter<Table> = {
  name: "table",
  description: {
    en: `${AVOE1999P}: ${AVOE1999P_TITLE.en}. ${AVOE1999P_NOTE.en}`,
    de: `${AVOE1999P}: ${AVOE1999P_TITLE.de}. ${AVOE1999P_NOTE.de}`,
  },
  optional: false,
  broadcast: false,
  read(argument: Argument): Table {
    const table = readTable(argument);
    if (table.name !== AVOE1999P || !BUILT_IN_TABLES.includes(table)) {
      throw createValueError("onlyFor1999", { table: table.name });
    }
    return table;
  },
};
