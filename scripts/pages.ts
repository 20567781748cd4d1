// `node scripts/pages.ts ADDRESS FOLDER`: adds the published site's scripts to a site that `manifest` has written.
import { parseSiteUrl } from "../src/cli/hosting/site.ts";
import { retainPreviousScripts } from "./retain-previous-scripts.ts";

const [publishedSiteUrl, siteDirectory] = process.argv.slice(2);
await retainPreviousScripts(parseSiteUrl(publishedSiteUrl), siteDirectory);
