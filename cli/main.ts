import { version } from '../package.json';
import { parseArguments } from './args/parse';
import { STDIN, planOf } from './args/plan';
import { UserError, describeError } from './errors';
import { discover } from './files/discover';
import { runHook } from './hook';
import { EXIT } from './report/report';
import { inputIsTerminal, printable, stderr, stdout } from './report/terminal';
import { run } from './run';

async function main(argv: readonly string[]): Promise<number> {
  const flags = argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv;
  if (flags.includes('--hook') && !flags.includes('--help')) {
    await runHook(argv);
    return EXIT.fine;
  }
  // Editors add flags of their own, such as --stdio, so nothing else is read.
  if (flags.includes('--lsp')) {
    (await import('../server/node')).serve(true);
    return EXIT.fine;
  }
  const args = parseArguments(argv);
  if (args.flags.has('help') || args.flags.has('version')) {
    stdout.write(args.flags.has('help') ? (await import('./args/help')).helpText() : `${version}\n`);
    return EXIT.fine;
  }
  const plan = planOf(args);
  if (args.paths.length === 0 && plan.paths[0] === STDIN && inputIsTerminal())
    throw new UserError('Name a file or folder, or pipe text in. See --help');
  return plan.watch ? (await import('./watch')).watch(plan) : run(await discover(plan), plan);
}

main(process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    stderr.write(`boxwright: ${printable(describeError(error))}\n`);
    process.exitCode = EXIT.error;
  },
);
