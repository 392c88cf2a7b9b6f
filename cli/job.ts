// Everything that is done with one file, up to what is to be printed about it.
import fs from 'node:fs';
import { type FlavorChoice, LIMITS, isMarkdown, languageOfPath, limitMessage } from '../shared/host';
import { type RunPlan, STDIN } from './args/plan';
import { describeError, doing } from './errors';
import type { Configs } from './files/configs';
import type { InputFile } from './files/discover';
import { doubtAboutFile } from './files/doubt';
import { type Decoded, decode, decodeToCompare } from './files/encoding';
import { readStandardInput } from './files/read';
import { writeInPlace, writeOutput } from './files/write';
import { type Repair, repair } from './repair';

/** What became of a file. */
export interface Outcome extends Omit<Repair, 'changed' | 'text' | 'faulted'> {
  readonly file: string;
  readonly status: 'unchanged' | 'changed' | 'skipped' | 'excluded' | 'failed';
  /** Why it failed or was skipped, or what in it was left alone. */
  readonly remarks: readonly string[];
  /** For Markdown that was read. */
  readonly flavor?: FlavorChoice;
  /** The file's stamp just after it was written in place. */
  readonly stamp?: string;
  /** The file before and after, as bytes and as text, where the plan prints them. */
  readonly contents?: {
    readonly before: Buffer;
    readonly after: Buffer;
    readonly texts?: readonly [string, string];
  };
}

/** No encoding takes more bytes than this for each UTF-16 unit, so a larger file need not be read to be too long. */
const BYTES_PER_UNIT = 4;

/** Sends a file's bytes where the plan says, and keeps those that are to be printed. */
async function deliver(
  file: string,
  before: Buffer,
  after: Buffer,
  plan: RunPlan,
  texts?: [string, string],
): Promise<Pick<Outcome, 'contents' | 'stamp'>> {
  const { target, output } = plan;
  const writes = target === 'in-place' && after !== before;
  const stamp = writes
    ? await doing('write', () => writeInPlace(file, before, after, plan.backupExtension))
    : undefined;
  if (target === 'output') await doing(`write ${output}`, () => writeOutput(output as string, after));
  const prints = target === 'stdout' || (plan.diff && after !== before);
  return { stamp, contents: prints ? { before, after, texts } : undefined };
}

function sizeRemark(size: number, { maxSize }: RunPlan): string | undefined {
  if (size > maxSize) return `Skipped: its ${size} bytes are more than --max-size allows`;
  return size > LIMITS.fileLength * BYTES_PER_UNIT ? limitMessage('fileLength') : undefined;
}

async function work(
  input: InputFile,
  file: string,
  plan: RunPlan,
  configs: Configs,
  repairer: typeof repair,
): Promise<Outcome> {
  const given = input.file;
  const isNamed = given !== STDIN || plan.stdinPath !== undefined;
  const { options, flavor, isExcluded } = configs.for(isNamed ? file : undefined);
  const piped = given === STDIN ? await doing('read', readStandardInput) : undefined;
  const read = async (): Promise<Buffer> => piped ?? doing('read', () => fs.readFileSync(given));
  // Where the output stands in for the input, a file that is left alone has to come through as it is.
  const leave = async (status: Outcome['status'], ...remarks: string[]): Promise<Outcome> => {
    const isPrinted = plan.target === 'stdout' && (piped || status === 'unchanged');
    const bytes = plan.target === 'output' || isPrinted ? await read() : undefined;
    return { file, status, remarks, ...(bytes && (await deliver(file, bytes, bytes, plan))) };
  };
  if (isExcluded) return leave('excluded');
  if (input.isUntouched) return leave('unchanged');
  const tooLarge = sizeRemark(piped?.length ?? (await doing('read', () => fs.statSync(given).size)), plan);
  if (tooLarge) return leave('skipped', tooLarge);
  const before = await read();
  const decoded: Decoded | undefined = await decode(before, plan.encoding);
  if (!decoded) return leave('skipped', 'Skipped: it is a binary file');

  const named = piped ? { file: plan.stdinPath ?? STDIN } : input;
  const language = languageOfPath(named.file, decoded.text);
  const committed = input.committed && (await decodeToCompare(input.committed, plan.encoding));
  const task = { text: decoded.text, committed, language, options, doubt: doubtAboutFile(named, language) };
  const { text, changed, faulted, ...details } = await repairer(task, plan);
  const delivered =
    text === undefined
      ? undefined
      : await deliver(file, before, changed ? decoded.encode(text) : before, plan, [decoded.text, text]);
  const status = faulted ? 'failed' : changed ? 'changed' : 'unchanged';
  return { file, status, flavor: isMarkdown(language) ? flavor : undefined, ...details, ...delivered };
}

/** Never throws: a failure is an outcome, so that the other files are still done. */
export async function runJob(input: InputFile, plan: RunPlan, configs: Configs, repairer = repair): Promise<Outcome> {
  const { file: given, error } = input;
  const file = given === STDIN ? (plan.stdinPath ?? '<stdin>') : given;
  if (error !== undefined) return { file, status: 'failed', remarks: [error] };
  try {
    return await work(input, file, plan, configs, repairer);
  } catch (thrown) {
    return { file, status: 'failed', remarks: [describeError(thrown)] };
  }
}
