import { strFromU8, unzipSync } from "fflate";
import { spawnSync } from "node:child_process";
import { describeWithPublicFiles, getPublicFilePath } from "./data.ts";

const SCHEMAS_BY_PART_PATTERN: [RegExp, string][] = [
  [/^\[Content_Types\]\.xml$/, "opc-xsd/opc-contentTypes.xsd"],
  [/\.rels$/, "opc-xsd/opc-relationships.xsd"],
  [/^xl\/charts\//, "dml-chart.xsd"],
  [/^xl\/drawings\//, "dml-spreadsheetDrawing.xsd"],
  [/^xl\//, "sml.xsd"],
];

/** Tests every part of an .xlsx file against the schemas of ECMA-376. */
export function testSchemas(title: string, file: () => Uint8Array | Promise<Uint8Array>) {
  describeWithPublicFiles(title, () => {
    const hasValidator = spawnSync("xmllint", ["--version"]).status === 0;
    if (!hasValidator) process.stderr.write("Skipped the schemas: xmllint is not installed.\n");

    (hasValidator ? test : test.skip)("has only parts that follow their schema", async () => {
      const parts = Object.entries(unzipSync(await file()));
      expect(parts.length).toBeGreaterThan(6);
      for (const [name, part] of parts) {
        const [, schema] = SCHEMAS_BY_PART_PATTERN.find(([names]) => names.test(name))!;
        // Excel writes this attribute too, although the schema lacks it.
        const input = strFromU8(part).replaceAll(' xml:space="preserve"', "");
        const flags = ["--noout", "--nonet", "--schema", getPublicFilePath(`xsd/${schema}`), "-"];
        const { stderr } = spawnSync("xmllint", flags, { input, encoding: "utf8" });
        expect([name, stderr]).toEqual([name, expect.stringMatching(/- validates\n$/)]);
      }
    });
  });
}
