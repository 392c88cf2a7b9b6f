/* global SUITE */
// The entry that VS Code calls. SUITE is filled in by scripts/test-editor.mjs.
import * as mochaModule from 'mocha';

// Mocha's browser build sets a global instead of exporting.
const Mocha = globalThis.Mocha ?? mochaModule.default;

const log = (text) => console.log(`suite: ${text}`);

function Reporter(runner) {
  runner.on('pass', (test) => log(`ok    ${test.fullTitle()}`));
  runner.on('fail', (test, error) => log(`FAIL  ${test.fullTitle()}\n${error.message}`));
}

export async function run() {
  const mocha = new Mocha({ ui: 'bdd', timeout: 120_000, grep: new RegExp(SUITE.grep) });
  mocha.reporter(Reporter);
  mocha.suite.emit('pre-require', globalThis, 'suite', mocha);
  await import('./startup.suite');
  await import('./repairing.suite');
  await import('./settings.suite');
  await import('./commands.suite');
  await import('./unfinished.suite');
  await import('./tables.suite');
  await import('./boxes.suite');
  await import('./box-text.suite');
  await import('./drawing.suite');
  await import('./wide-text.suite');
  await import('./beyond.suite');
  await import('./window.suite');
  const { passes, failures } = await new Promise((resolve) => {
    const runner = mocha.run(() => resolve(runner.stats));
  });
  console.log(`suite: ${passes} passed, ${failures} failed`);
  if (failures > 0 || passes === 0) throw new Error(`${failures} of the editor tests failed`);
}
