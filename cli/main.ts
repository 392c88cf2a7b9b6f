import { version } from '../package.json';
import { parseArguments } from './args/parse';
import { STDIN, planOf } from './args/plan';
import { UserError, describeError } from './errors';
import { discover } from './files/discover';
import { runHook } from './hook';
import { EXIT } from './report/report';
import { complain, inputIsTerminal, stdout } from './report/terminal';
import { run } from './run';
import { WORKER_FLAG, serveRepairs } from './threads';

async function main(argv: readonly string[]): Promise<number> {
  if (argv[0] === WORKER_FLAG && (await serveRepairs())) return EXIT.fine;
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
  if (args.flags.has('init')) {
    if (argv.length > 1) throw new UserError('--init takes no paths or other flags. It writes in the working folder');
    await (await import('./init')).init();
    return EXIT.fine;
  }
  const plan = planOf(args);
  stdout.colouring = plan.colouring;
  if (args.paths.length === 0 && plan.paths[0] === STDIN && inputIsTerminal())
    throw new UserError('Name a file or folder, or pipe text in. See --help');
  return plan.watch ? (await import('./watch')).watch(plan) : run(await discover(plan), plan);
}

main(process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    complain(describeError(error));
    process.exitCode = EXIT.error;
  },
);
