import { writeFileSync } from "node:fs";
import { buildGeneratedFiles } from "./generated-files.ts";

for (const [file, content] of Object.entries(buildGeneratedFiles())) writeFileSync(file, content);
