// The tests for daily work, which need no browser and no LibreOffice.
import fullConfig from "./jest.config.js";

const NEED_A_BUILD = ["/test/package.test", "/test/cli/hosting/", "/register.test", "/platforms.test"];
// Trying every option of every function would take a quarter of the run.
const SWEEP = "/every-option.test";

export default {
  ...fullConfig,
  testPathIgnorePatterns: ["/test/browser/", ...NEED_A_BUILD, SWEEP],
  globals: { WITHOUT_LIBREOFFICE: true },
};
