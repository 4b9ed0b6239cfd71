import { createRequire } from 'node:module';
import path from 'node:path';
import { ROOT } from './paths.js';
import { temporaryFolder, writeFiles } from './workspace.js';

const require = createRequire(path.join(ROOT, 'vscode-extension/package.json'));

const MANIFEST = {
  publisher: 'dbaeumer',
  name: 'vscode-eslint',
  version: '3.0.0',
  engines: { vscode: '^1.90.0' },
  contributes: {
    configuration: {
      properties: {
        'eslint.enable': { scope: 'resource', type: 'boolean', default: true },
        'eslint.validate': { scope: 'resource', type: ['array', 'null'], default: null },
        'eslint.probe': { scope: 'resource', type: 'array', default: ['javascript', 'javascriptreact'] },
      },
    },
  },
};

/** The ESLint extension is not on npm. This .vsix has its id and its settings, and lints nothing. */
export async function packStandInForEslint() {
  const cwd = temporaryFolder();
  writeFiles(cwd, { 'package.json': JSON.stringify(MANIFEST), '.vscodeignore': '' });
  const packagePath = path.join(temporaryFolder(), 'eslint.vsix');
  const options = { dependencies: false, allowMissingRepository: true, skipLicense: true };
  await require('@vscode/vsce').createVSIX({ cwd, packagePath, ...options });
  return packagePath;
}
