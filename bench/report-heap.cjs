// Loaded before the measured server. It answers a message with the megabytes that the heap holds.
process.on('message', () => {
  globalThis.gc();
  process.send(process.memoryUsage().heapUsed / 2 ** 20);
});
