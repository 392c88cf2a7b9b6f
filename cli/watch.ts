// --watch. It watches exactly the folders that the search reads, so an ignored one costs nothing.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CONFIG_FILE, WEBSITE_FILES } from '../shared/host';
import type { RunPlan } from './args/plan';
import { errorCodeOf, describeError } from './errors';
import { isTemporaryName } from './files/beside';
import { discover } from './files/discover';
import { nearestFolder, realPath, statOrNothing } from './files/paths';
import { stampOf } from './files/write';
import { complain, stderr } from './report/terminal';
import { run } from './run';

/** Windows can neither remove nor rename a folder while one inside it is watched, but it watches a tree for free. */
const RECURSIVE = process.platform === 'win32';

/** A pause after each search, so that a folder in which files never stop coming does not take a whole core. */
const REST_MS = 50;

/** The files in any folder that bear on how other files are repaired. */
const SETTINGS_FILES = [CONFIG_FILE, ...WEBSITE_FILES];

function stampOrNothing(file: string): string | undefined {
  const stats = statOrNothing(file);
  return stats && stampOf(stats);
}

class Watcher {
  /** Each file as it was when last read or written here. Our own write leaves it matching, and so sets nothing off. */
  private stamps = new Map<string, string | undefined>();
  private folders = new Map<string, fs.FSWatcher | undefined>();
  /** The names of the files found, and of those that links among them lead to. */
  private names = new Set<string>();
  /** Those of the last search, which have been printed. */
  private remarks = new Set<string>();
  private rounds: Promise<unknown> = Promise.resolve();
  /** True while a round is waiting to start, and so will see any change. */
  private isQueued = false;
  /** A timer for each path that has changed just now. Each waits on its own, so a busy file holds up no other. */
  private readonly waiting = new Map<string, NodeJS.Timeout>();
  /** The stamps of all the config files. When one changes, every file is done again. */
  private configStamps = '';

  constructor(private readonly plan: RunPlan) {}

  start(): Promise<unknown> {
    return (this.rounds = this.round(true).catch((error: unknown) => {
      this.waiting.forEach(clearTimeout);
      for (const watcher of this.folders.values()) watcher?.close();
      throw error;
    }));
  }

  private async round(isFirst = false): Promise<void> {
    // Each folder is watched afresh, since it may be a new one under an old name.
    const stale = this.folders;
    this.folders = new Map();
    if (this.plan.config) this.watchFolder(path.dirname(this.plan.config), stale);
    const { inputs, remarks } = await discover(this.plan, (folder) => this.watchFolder(folder, stale)).finally(() =>
      stale.forEach((watcher) => watcher?.close()),
    );
    const configStamps = this.configFiles()
      .flatMap((file) => stampOrNothing(file) ?? [])
      .join();
    const known = configStamps === this.configStamps ? this.stamps : new Map<string, undefined>();
    this.configStamps = configStamps;
    // A file that is still changing keeps its old stamp, so that the round after its own wait takes it.
    const busy = new Set(inputs.flatMap(({ file }) => (this.isWaiting(file) ? file : [])));
    this.stamps = new Map(inputs.map(({ file }) => [file, busy.has(file) ? known.get(file) : stampOrNothing(file)]));
    this.names = new Set(inputs.flatMap(({ file }) => [file, realPath(file)].map((name) => path.basename(name))));
    const changed = inputs.filter(
      ({ file }) => !busy.has(file) && (!known.has(file) || known.get(file) !== this.stamps.get(file)),
    );
    const news = remarks.filter((remark) => !this.remarks.has(remark));
    this.remarks = new Set(remarks);
    if (changed.length + news.length === 0 && !isFirst) return;
    await run({ inputs: changed, remarks: news }, this.plan, ({ file, stamp }) => {
      if (stamp !== undefined) this.stamps.set(file, stamp);
    });
  }

  private configFiles(): string[] {
    const { config } = this.plan;
    const names = config === undefined ? SETTINGS_FILES : WEBSITE_FILES;
    const inFolders = [...this.folders.keys()].flatMap((folder) => names.map((name) => path.join(folder, name)));
    return config ? [config, ...inFolders] : inFolders;
  }

  private isWaiting(file: string): boolean {
    return this.waiting.size > 0 && [path.resolve(file), realPath(file)].some((full) => this.waiting.has(full));
  }

  /** For a folder that does not exist, it watches the place where it would appear. */
  private watchFolder(wanted: string, before: ReadonlyMap<string, unknown>): void {
    const folder = nearestFolder(wanted, (above) => statOrNothing(above)?.isDirectory() === true);
    if (folder === undefined || this.folders.has(folder)) return;
    const isCovered = RECURSIVE && nearestFolder(folder, (above) => this.folders.has(above)) !== undefined;
    this.folders.set(folder, undefined);
    if (isCovered) return;
    try {
      const watcher = fs.watch(folder, { recursive: RECURSIVE }, (event, name) => {
        if (name === null) this.wait(folder);
        else if (this.folders.has(path.join(folder, path.dirname(name)))) this.notice(event, path.join(folder, name));
      });
      // Windows gives an error when the folder is removed.
      this.folders.set(
        folder,
        watcher.on('error', () => this.wait(folder)),
      );
    } catch (error) {
      const cause = errorCodeOf(error) === 'ENOSPC' ? "the system's limit on watches is reached" : describeError(error);
      if (!before.has(folder)) complain(`${folder}: Cannot watch: ${cause}`);
    }
  }

  /** `rename` is anything that comes or goes. `change` is also every line that is added to a log. */
  private notice(event: fs.WatchEventType, file: string): void {
    const name = path.basename(file);
    const isConfig = [...SETTINGS_FILES, '.gitignore', path.basename(this.plan.config || CONFIG_FILE)].includes(name);
    const isKnown = isConfig || this.names.has(name) || this.waiting.has(file);
    if (isKnown || (event === 'rename' && !isTemporaryName(name))) this.wait(file);
  }

  /** Starts a round once this path has been left alone for a while. */
  private wait(file: string): void {
    clearTimeout(this.waiting.get(file));
    const settled = (): void => {
      this.waiting.delete(file);
      this.queueRound();
    };
    this.waiting.set(file, setTimeout(settled, this.plan.debounceMs));
  }

  private queueRound(): void {
    if (this.isQueued) return;
    this.isQueued = true;
    this.rounds = this.rounds.then(async () => {
      this.isQueued = false;
      await this.round().catch((error: unknown) => complain(describeError(error)));
      await sleep(REST_MS);
    });
  }
}

/** Runs once, and then again for each file that someone else changes. It does not return. */
export async function watch(plan: RunPlan): Promise<never> {
  await new Watcher(plan).start();
  if (!plan.quiet) stderr.write('Watching for changes. Press Ctrl+C to stop.\n');
  return new Promise(() => undefined);
}
