// The judge's scores, below which no change may fall.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';

/** These tracks judge strokes, and take crooked text for sound. */
const STROKES_ONLY = ['--rule', 'diagram-columns=off'];

/** The judge's flags, ours, and for each track the fewest good cases and the most harmed ones. */
const FLOORS = [
  [[], STROKES_ONLY, { keep: [501, 0], recover: [539, 0], ragged: [271, 0], wild: [4496, 0], layout: [799, 0] }],
  [['--bare'], ['--only', 'diagrams', ...STROKES_ONLY], { keep: [501, 0], recover: [539, 0], ragged: [270, 0] }],
  [[], [], { fences: [361, 0], found: [97, 0], renamed: [313, 0], notes: [351, 0] }],
  [[], ['--unsafe'], { fences: [367, 1] }],
];

/**
 * Where the sound cases of a track need not all be untouched, the fewest that must be. The judge of `notes` calls a
 * tree sound if it finds no note out of line, and a few of those have a broken branch, or a note that it does not see.
 */
const FEWEST_SOUND = { notes: 288 };
/** `torn` is the judge's verdict on a repair that puts something out of line that was in line. */
const MOST_TORN = 1;

export function checkFloors(outside, command) {
  for (const [judgeFlags, flags, floors] of FLOORS) {
    const tracks = Object.keys(floors).flatMap((track) => ['--track', track]);
    const args = [path.join(outside, 'judge/score.mjs'), '--json', ...judgeFlags, ...tracks];
    const printed = execFileSync(process.execPath, [...args, '--', ...command, '-i', ...flags], { encoding: 'utf8' });
    const report = JSON.parse(printed);
    for (const [track, [fewest, mostHarmed]] of Object.entries(floors)) {
      const { cases, harmed = 0, torn = 0, unstable, kinds } = report[track];
      const good = Object.values(kinds).reduce((sum, kind) => sum + kind.good, 0);
      const run = [track, ...judgeFlags, ...flags].join(' ');
      console.log(`${run}: ${good} of ${cases} good, ${harmed} harmed, ${unstable} unstable`);
      assert.ok(
        good >= fewest && harmed <= mostHarmed && unstable === 0,
        `${track} fell below ${fewest} good, or rose above ${mostHarmed} harmed, or changed on a second run`,
      );
      assert.ok(torn <= MOST_TORN, `${track} has ${torn} torn cases`);
      const { sound } = kinds;
      assert.ok(
        !sound || sound.good >= (FEWEST_SOUND[track] ?? sound.cases),
        `${track}: more sound cases were changed`,
      );
    }
  }
}
