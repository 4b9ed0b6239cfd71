// Lints the example with planted faults. Finding them is success.
import { spawnSync } from 'node:child_process';
import path from 'node:path';

const FOUND_ERRORS = 1;
const example = 'examples/planted-faults';

console.log(`$ annolint ${example}`);
const { status } = spawnSync(process.execPath, ['dist/eslint-plugin/cli/bin.js', example], {
  cwd: path.dirname(import.meta.dirname),
  stdio: 'inherit',
});

if (status === FOUND_ERRORS) {
  console.log('These faults are planted. To lint a site of your own: npx annolint path/to/site');
} else {
  console.error('The planted faults were not found.');
  process.exitCode = 1;
}
