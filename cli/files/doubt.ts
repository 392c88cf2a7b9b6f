// Which files get suggestions only.
import path from 'node:path';
import { type Language, isMarkdownPath, isOfUnknownKind, isTestData } from '../../shared/host';
import { STDIN } from '../args/plan';
import type { InputFile } from './discover';
import { toSlashes } from './paths';

/** What a shell passes for a pipe. Like standard input itself, it has no name to go by. */
const PIPE = /^\/(?:dev\/stdin$|dev\/fd\/|proc\/self\/fd\/)/;

/** The reason, if there is one. Markdown that is asked for by name is repaired wherever it lies. */
export function doubtAboutFile(
  { file, isTestData: wasFoundAsData }: InputFile,
  language: Language,
): string | undefined {
  if (file === STDIN || PIPE.test(file)) return undefined;
  if (wasFoundAsData || (!isMarkdownPath(file) && isTestData(toSlashes(path.relative('', file)))))
    return 'it looks like test data';
  return isOfUnknownKind(file, language) ? 'it is neither a document nor code in a known language' : undefined;
}
