// `npm stop`: ends `npm start` and takes the add-in out of Excel again.
import { rmSync } from "node:fs";
import { PID_FILE, runSideloadingTool, shouldUseExcel } from "./sideloading.ts";

rmSync(PID_FILE, { force: true });
if (shouldUseExcel()) await runSideloadingTool("stop");
