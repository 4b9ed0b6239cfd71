import { createRequire } from 'node:module';
import path from 'node:path';

const require = createRequire(import.meta.url);
// By the package's own name, which resolves alike from the source and from dist.
const manifestPath = require.resolve('eslint-plugin-annolint/package.json');

export const PACKAGE_ROOT: string = path.dirname(manifestPath);
export const { name: PACKAGE_NAME, version: VERSION } = require(manifestPath) as {
  name: string;
  version: string;
};
