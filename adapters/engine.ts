// The engine as .boxwright.json sets it up for a file. It never waits, since the tools that call it may not.
import { Configs } from '../cli/files/configs';
import { ALL_CHECKERS } from '../shared/checkers/all';
import { Engine, type Language } from '../shared/host';

/** Gives nothing for a file that is excluded. A text with no name is taken to be in the working folder. */
export function engineFor(file: string | undefined, language: Language): Engine | undefined {
  // The config is read afresh each time: in an editor, these tools run for days.
  const { options, isExcluded } = new Configs().for(file || undefined);
  return isExcluded ? undefined : new Engine({ checkers: ALL_CHECKERS, options, language });
}
