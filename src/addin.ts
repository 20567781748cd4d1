import { registerFunctions } from "./excel/functions/register.ts";
import { type LocalizedText, setLanguage, translate } from "./messages/language.ts";
import { BROWSER_REQUIREMENT, MIN_BROWSER_VERSIONS, PANE_LOAD_FAILURE } from "./messages/startup.ts";

function showStartupError(text: LocalizedText): void {
  const message = document.createElement("p");
  message.textContent = translate(text, MIN_BROWSER_VERSIONS);
  message.style.cssText = "margin: 12px; font: 14px/1.4 sans-serif";
  document.getElementById("root")!.replaceChildren(message);
}

async function loadPane(): Promise<void> {
  try {
    const { startPane } = await import(/* webpackChunkName: "pane" */ "./taskpane/main.tsx");
    await startPane();
  } catch (error) {
    console.error(error);
    showStartupError(PANE_LOAD_FAILURE);
  }
}

// The functions come first, because Excel answers #VALUE! for one that is registered late.
registerFunctions();
// Safari 17.4 and Chrome 119 were the first to have Promise.withResolvers.
if ("withResolvers" in Promise) void loadPane();
else {
  setLanguage(navigator.language);
  showStartupError(BROWSER_REQUIREMENT);
}
