// Holds the built command to its scores on the outside corpus, which is not part of this project.
// Usage: node scripts/check-corpus.mjs FOLDER, where FOLDER holds judge/ and corpus/.
// BOXWRIGHT_COMMAND names another executable to judge. The checks of the library are then left out.
import path from 'node:path';
import { ROOT } from './build/common.mjs';
import { checkCases } from './corpus/cases.mjs';
import { checkFloors } from './corpus/floors.mjs';

const outside = path.resolve(process.argv[2]);
const executable = process.env.BOXWRIGHT_COMMAND;
const command = executable ? [path.resolve(executable)] : [process.execPath, path.join(ROOT, 'dist/cli.js')];

checkFloors(outside, command);
checkCases(outside, command);
if (!executable) {
  const { checkDocuments, checkTidying } = await import('./corpus/library.mjs');
  await checkDocuments(outside);
  await checkTidying(outside);
}
