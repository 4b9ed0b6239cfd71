// Loaded before a measured command. Node gives a parent no figures for its child, so the child sends its own.
const { writeSync } = require('node:fs');

process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));
