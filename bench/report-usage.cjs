// Loaded before a measured command. Node gives a parent no figures for its child, so the child sends its own.
const { existsSync, readFileSync, writeSync } = require('node:fs');

const STATUS = '/proc/self/status';

/** On Linux, `maxRSS` starts from the size that the parent had. */
function peakKilobytes() {
  if (!existsSync(STATUS)) return process.resourceUsage().maxRSS;
  return /^VmHWM:\s*(\d+)/m.exec(readFileSync(STATUS, 'utf8'))[1];
}

process.on('exit', () => writeSync(3, String(peakKilobytes())));
