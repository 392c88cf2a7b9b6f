import fs from 'node:fs';
import path from 'node:path';
import {
  CONFIG_FILE,
  type Config,
  type Options,
  decodeConfig,
  excludeTest,
  findConfig,
  parseConfig,
  resolveOptions,
} from '../../shared/host';
import type { Plan } from '../args/plan';
import { UserError, describeError } from '../errors';
import { toSlashes } from './discover';

export interface FolderSettings {
  readonly options: Options;
  excludes(file: string): boolean;
}

async function readConfig(file: string, required: boolean): Promise<{ text: string; file: string } | undefined> {
  const name = path.relative('', file);
  try {
    if (!required && !fs.existsSync(file)) return undefined;
    return { text: decodeConfig(fs.readFileSync(file)), file: name };
  } catch (error) {
    throw new UserError(`Cannot read the config file ${name}: ${describeError(error)}`);
  }
}

/** Finds the options for each file, once for each folder. */
export class Configs {
  private readonly byFolder = new Map<string, Promise<FolderSettings>>();

  constructor(private readonly plan: Plan) {}

  for(file: string): Promise<FolderSettings> {
    const folder = this.plan.config === undefined ? path.dirname(path.resolve(file)) : '';
    if (!this.byFolder.has(folder)) this.byFolder.set(folder, this.resolve(folder));
    return this.byFolder.get(folder) as Promise<FolderSettings>;
  }

  private async find(start: string): Promise<{ folder: string; config: Config } | undefined> {
    const { config } = this.plan;
    if (config === false) return undefined;
    if (config === undefined) {
      return findConfig(start, {
        parent: (folder) => (folder === path.dirname(folder) ? undefined : path.dirname(folder)),
        read: (folder) => readConfig(path.join(folder, CONFIG_FILE), false),
      });
    }
    const { text, file } = (await readConfig(config, true)) as { text: string; file: string };
    return { folder: path.dirname(path.resolve(config)), config: await parseConfig(text, file) };
  }

  private async resolve(start: string): Promise<FolderSettings> {
    const found = await this.find(start);
    const options = resolveOptions(found?.config.options ?? {}, this.plan.options);
    if (!found) return { options, excludes: () => false };
    const isExcluded = await excludeTest(found.config);
    return { options, excludes: (file) => isExcluded(toSlashes(path.relative(found.folder, file))) };
  }
}
