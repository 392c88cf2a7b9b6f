// Loaded into the server, to tell what only its own process can know.
let [firstRead, lastWrite] = [];

function noteCalls(stream, method, note) {
  const original = stream[method];
  stream[method] = (...args) => (note(...args), original.apply(stream, args));
}
noteCalls(process.stdin, 'emit', (event) => event === 'data' && (firstRead ??= performance.now()));
noteCalls(process.stdout, 'write', () => (lastWrite = performance.now()));

const ANSWERS = {
  /** From the first byte read to the last one written, since this was last asked. */
  elapsed() {
    const time = lastWrite - firstRead;
    firstRead = undefined;
    return time;
  },
  heap() {
    globalThis.gc();
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  },
};
process.on('message', (question) => process.send(ANSWERS[question]()));
