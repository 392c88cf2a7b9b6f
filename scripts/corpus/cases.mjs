// The small inputs that come with the judge, each with its right result.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../build/common.mjs';

/**
 * The cases in which our answer is not the given one, each with the reason. Ours is pinned in
 * test-fixtures/own-answers/ID.md. The check fails when it changes, and when the judge comes to accept it.
 */
const OWN_ANSWERS = {
  'equal-boxes': 'its arrows stay centred on the boxes as they grow',
  'column-of-twins-split': 'its first arrow stays centred on its box',
};

export const readCases = (file) =>
  fs
    .readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

function checkOwnAnswer({ id, name = 'a.md', args = [], input }, [program, ...before]) {
  const flags = ['--no-config', '--stdin-filepath', name, ...args];
  const answer = execFileSync(program, [...before, ...flags], { input, encoding: 'utf8' });
  const pinned = `test-fixtures/own-answers/${id}.md`;
  assert.equal(answer, fs.readFileSync(path.join(ROOT, pinned), 'utf8'), `${id} no longer gives ${pinned}`);
  console.log(`  ${id} has our own answer: ${OWN_ANSWERS[id]}`);
}

export function checkCases(outside, command) {
  for (const name of ['cases.jsonl', 'cases-2.jsonl', 'cases-3.jsonl']) {
    const file = path.join(outside, name);
    const args = [path.join(outside, 'judge/cases.mjs'), '--file', file, '--', ...command];
    const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    console.log(`${name}: ${stdout.trim()}`);
    const wrong = /right; wrong: (.*)/.exec(stdout)[1].split(' ');
    const own = readCases(file).filter(({ id }) => Object.hasOwn(OWN_ANSWERS, id));
    assert.deepEqual(
      wrong.filter((id) => id !== 'none'),
      own.map(({ id }) => id),
      `In ${name}, the cases that the judge calls wrong are not those of OWN_ANSWERS`,
    );
    for (const one of own) checkOwnAnswer(one, command);
  }
}
