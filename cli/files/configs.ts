import fs from 'node:fs';
import path from 'node:path';
import { CONFIG_FILE, type Options, decodeConfig, excludeTest, parseConfig, resolveOptions } from '../../shared/host';
import type { Plan } from '../args/plan';
import { doing } from '../errors';
import { toSlashes } from './paths';

export interface FolderSettings {
  readonly options: Options;
  excludes(file: string): boolean;
}

/** Finds the options for each file. It looks in each folder once, and reads each config file once. */
export class Configs {
  private readonly byFolder = new Map<string, Promise<FolderSettings>>();

  constructor(private readonly plan: Plan) {}

  for(file: string): Promise<FolderSettings> {
    return this.in(this.plan.config === undefined ? path.dirname(path.resolve(file)) : '');
  }

  private in(folder: string): Promise<FolderSettings> {
    if (!this.byFolder.has(folder)) this.byFolder.set(folder, this.find(folder));
    return this.byFolder.get(folder) as Promise<FolderSettings>;
  }

  private find(folder: string): Promise<FolderSettings> {
    const { config } = this.plan;
    if (config !== undefined) return config === false ? this.defaults() : this.read(path.resolve(config));
    const file = path.join(folder, CONFIG_FILE);
    if (fs.existsSync(file)) return this.read(file);
    return folder === path.dirname(folder) ? this.defaults() : this.in(path.dirname(folder));
  }

  private async defaults(): Promise<FolderSettings> {
    return { options: resolveOptions({}, this.plan.options), excludes: () => false };
  }

  private async read(file: string): Promise<FolderSettings> {
    const name = path.relative('', file);
    const bytes = await doing(`read the config file ${name}`, () => fs.readFileSync(file));
    const config = await parseConfig(decodeConfig(bytes), name);
    const isExcluded = await excludeTest(config);
    return {
      options: resolveOptions(config.options, this.plan.options),
      excludes: (other) => isExcluded(toSlashes(path.relative(path.dirname(file), other))),
    };
  }
}
