import * as fc from "fast-check";

fc.configureGlobal({ seed: 19991211, numRuns: 60 });
