// Import this file on demand in place of the package: a bundled CommonJS package has no named exports of its own.
export { generateCertificates, getHttpsServerOptions } from "office-addin-dev-certs";
