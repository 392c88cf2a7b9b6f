import { execSync } from 'node:child_process';

/** What `npm run` sets for this script would steer the npm that it starts. A user's shell has none of it. */
const OF_NPM_RUN =
  /^npm_(?:config_(?:prefix|local_prefix|global_prefix|globalconfig)|package_|lifecycle_|execpath|node_execpath|command)/;
export const ENV = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_NPM_RUN.test(name)));

/** Gives what a command prints, and throws if it fails. */
export const shell = (command, cwd, { input, env } = {}) =>
  execSync(command, { cwd, input, env: { ...ENV, ...env }, encoding: 'utf8', stdio: ['pipe', 'pipe', 'inherit'] });

export const CROOKED = '```\n+----+\n| a |\n+----+\n```\n';
export const STRAIGHT = '```\n+----+\n| a  |\n+----+\n```\n';
