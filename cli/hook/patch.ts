// The `apply_patch` form, in which Codex, Copilot and VS Code say what they wrote.
//
//   *** Update File: a.md
//   @@
//    a line that stays
//   -a line that goes
//   +a line that comes
import type { AgentWrite } from './landing';

/** A line of a file's own text never starts with `*` in a patch. */
const SECTION = /^\*\*\* (Add File|Update File|Move to): (.+)((?:\r?\n(?!\*).*)*)/gm;

/** The lines of a hunk that start with one of these signs, without it. A bare empty line is one that stays. */
const sideOf = (hunk: string, signs: string): string =>
  hunk
    .split(/\r?\n/)
    .flatMap((line) => (signs.includes(line.charAt(0)) ? line.slice(1) : []))
    .join('\n');

/** The files that a patch leaves written, each with its whole text or with the last hunk that changed it. */
export function patchedFiles(patch: string): AgentWrite[] {
  const files: AgentWrite[] = [];
  for (const [, action, name, body] of patch.matchAll(SECTION)) {
    if (action === 'Move to') files.pop();
    const [file, hunk] = [name.trim(), body.split(/^@@.*/m).findLast((part) => /^[-+]/m.test(part)) ?? ''];
    if (action === 'Add File') files.push({ file, content: sideOf(hunk, '+') });
    else files.push({ file, newText: sideOf(hunk, ' +'), oldText: sideOf(hunk, ' -') });
  }
  return files;
}
