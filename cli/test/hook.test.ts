import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { answerTo, writtenFiles } from '../hook/event';
import { holds } from '../hook/landing';
import { CROOKED, RAGGED_TABLE, STRAIGHT, crooked, project } from './helpers';

const PATCH = [
  '*** Begin Patch',
  '*** Add File: a.md',
  '+*** Update File: quoted.md',
  '*** Delete File: gone.md',
  '*** Update File: old.md',
  '*** Move to: docs/b c.md',
  '@@',
  ' *** Add File: context.md',
  '*** End Patch',
].join('\r\n');
const PATCHED = ['a.md', 'docs/b c.md'];

const after = (tool_name, tool_input) => ({ hook_event_name: 'PostToolUse', tool_name, tool_input });
const gemini = (tool, input, error) => ({
  ...after(tool, input),
  hook_event_name: 'AfterTool',
  tool_response: { error },
});
const copilot = (toolName, toolArgs, resultType = 'success') => ({ toolName, toolArgs, toolResult: { resultType } });

describe("an agent's event", () => {
  const cases = {
    'Claude Code writes': [after('Write', { file_path: 'a.md', content: PATCH }), ['a.md']],
    'VS Code creates': [after('create_file', { filePath: 'a.md' }), ['a.md']],
    'VS Code replaces in several files': [
      after('multi_replace_string_in_file', {
        replacements: ['a.md', 'b.md', 'a.md'].map((filePath) => ({ filePath })),
      }),
      ['a.md', 'b.md'],
    ],
    'VS Code edits a list': [after('editFiles', { files: ['a.md', pathToFileURL('b c.md').href] }), ['a.md', 'b c.md']],
    'VS Code patches': [after('apply_patch', { input: PATCH, explanation: '' }), PATCHED],
    'Copilot CLI edits': [copilot('edit', { path: 'a.md' }), ['a.md']],
    'Copilot CLI sends its arguments as a string': [copilot('create', '{"path":"a.md"}'), ['a.md']],
    'Copilot CLI patches': [copilot('apply_patch', PATCH), PATCHED],
    'Codex patches': [after('apply_patch', { command: PATCH }), PATCHED],
    'Codex patches in the shell': [after('Bash', { command: `apply_patch <<'END'\n${PATCH}\nEND` }), PATCHED],
    'Gemini CLI replaces': [gemini('replace', { file_path: 'a.md' }), ['a.md']],
    'Cursor edits': [
      { hook_event_name: 'afterFileEdit', file_path: 'a.md', cwd: '', workspace_roots: ['w'] },
      ['w/a.md'],
    ],
    'Windsurf writes': [{ agent_action_name: 'post_write_code', tool_info: { file_path: 'a.md' } }, ['a.md']],
    "boxfix's form": [{ input: { file_path: 'a.md' } }, ['a.md']],
    'a bare filePath': [{ filePath: 'a.md' }, ['a.md']],
    'a bare path': [{ path: 'a.md', cwd: 'docs' }, ['docs/a.md']],

    'Claude Code reads': [after('Read', { file_path: 'a.md' }), []],
    'VS Code reads': [after('read_file', { filePath: 'a.md' }), []],
    'Copilot CLI views': [copilot('str_replace_editor', { command: 'view', path: 'a.md' }), []],
    'Copilot CLI fails to edit': [copilot('edit', { path: 'a.md' }, 'failure'), []],
    'Gemini CLI fails to replace': [gemini('replace', { file_path: 'a.md' }, { message: 'No match' }), []],
    'Cursor is about to read': [{ hook_event_name: 'beforeReadFile', file_path: 'a.md' }, []],
    'Windsurf has read': [{ agent_action_name: 'post_read_code', tool_info: { file_path: 'a.md' } }, []],
    'an edit is yet to come': [{ ...after('Edit', { file_path: 'a.md' }), hook_event_name: 'PreToolUse' }, []],
    'the shell prints a patch': [after('Bash', { command: `cat <<END\n${PATCH}\nEND` }), []],
    'a server writes elsewhere': [after('mcp__forge__create_or_update_file', { path: 'a.md' }), []],
    'nothing has the right type': [{ path: 7, tool_input: [null], cwd: {}, toolResult: null }, []],
  };
  for (const [name, [event, files]] of Object.entries(cases)) {
    it(`in which ${name} names ${files.join(' and ') || 'no file'}`, () =>
      assert.deepEqual(
        writtenFiles(event).map(({ file }) => file),
        files.map((file) => path.resolve(file)),
      ));
  }

  it('is answered in its own form, or not at all', () => {
    const specific = { hookSpecificOutput: { hookEventName: 'PostToolUse', additionalContext: 'text' } };
    const events = [
      after('Edit', {}),
      { ...after('Edit', {}), tool_result: {} },
      gemini('write_file', {}),
      copilot('edit', {}),
      { hook_event_name: 'postToolUse', tool_name: 'Write' },
      { hook_event_name: 'afterFileEdit' },
      { agent_action_name: 'post_write_code' },
    ];
    assert.deepEqual(
      events.map((event) => answerTo(event, 'text')),
      [
        specific,
        { ...specific, additionalContext: 'text' },
        { hookSpecificOutput: { hookEventName: 'AfterTool', additionalContext: 'text' } },
        { additionalContext: 'text' },
        { additional_context: 'text' },
        undefined,
        undefined,
      ],
    );
  });
});

describe('--hook', () => {
  it('repairs every file of an event, in silence and without layout', () => {
    const here = crooked(['docs/b c.md'], { 'a.md': `${CROOKED}\n${RAGGED_TABLE}` });
    const patch = `*** Update File: a.md\n@@\n-| old |\n+| a  |\n*** Add File: docs/b c.md\n${CROOKED.replace(/^(?=.)/gm, '+')}`;
    const { status, out, err } = here.run(
      '--hook',
      `\ufeff${JSON.stringify(after('apply_patch', { command: patch }))}`,
    );
    assert.deepEqual(
      [status, out, err, ...PATCHED.map(here.read)],
      [0, '', '', `${STRAIGHT}\n${RAGGED_TABLE}`, STRAIGHT],
    );
  });

  it('exits 0 in silence whatever goes wrong, and leaves other files', () => {
    const names = ['a.txt', 'bad/a.md', 'folder.md/a.md'];
    const here = crooked(names, { 'bad/.boxwright.json': '{' });
    const files = JSON.stringify(after('editFiles', { files: ['a.txt', 'gone.md', 'bad/a.md', 'folder.md'] }));
    for (const [flags, input] of [
      ['--hook', ''],
      ['--hook', 'null'],
      ['--hook', files],
      ['--hook --wat', files],
    ]) {
      const { status, out, err } = here.run(flags, input);
      assert.deepEqual([status, out, err], [0, '', ''], input);
    }
    assert.deepEqual(names.map(here.read), [CROOKED, CROOKED, CROOKED]);
  });

  it('takes other files that --ext names', () => {
    const here = crooked(['a.txt']);
    here.run('--hook --ext txt', '{"path":"a.txt"}');
    assert.equal(here.read('a.txt'), STRAIGHT);
  });
});

describe('--hook --feedback', () => {
  const feedback = (files) => {
    const { status, out } = project(files).run(
      '--hook --feedback',
      JSON.stringify(after('Edit', { file_path: 'a.md' })),
    );
    assert.equal(status, 0);
    return out && JSON.parse(out).hookSpecificOutput.additionalContext;
  };

  it('shows each repaired block, and tells what is left, at the lines where they now are', () => {
    const text = feedback({
      'a.md': `\`\`\`sh\nls\n\nNow read the **table** below.\n\n| a |\n|---|\n| 1 | 2 |\n\n\`\`\`sh\nls\n\`\`\`\n\n${CROOKED}`,
    });
    const [repaired, left] = text.split('\n\n');
    assert.match(repaired, /^Boxwright has repaired .*\na\.md:1-\d+ \[fence-.*\n1\t```sh\n2\tls\n3\t```\n/);
    assert.match(
      repaired,
      /\na\.md:15-19 \[diagram-.*\n15\t```\n16\t\+-----\+\n17\t\| a {3}\|\n18\t\+-----\+\n19\t```$/,
    );
    assert.match(left, /^Boxwright could not .*\na\.md:9:\d+: .*\[table-.*$/);
  });

  it('shows only the changed lines of a block that is too large, and the other blocks whole', () => {
    const text = feedback({ 'a.md': `${CROOKED.replace('| a  |\n', `${'| row |\n'.repeat(900)}$&`)}\n${CROOKED}` });
    assert.match(
      text,
      /\na\.md:1-905 .*only the lines that changed\n903\t\| a {3}\|\na\.md:907-911 .*(?:\n9\d\d\t.*){5}$/,
    );
  });

  it('says nothing of a sound file, or of layout', () => assert.equal(feedback({ 'a.md': RAGGED_TABLE }), ''));

  it('tells why a file was not done', () =>
    assert.match(
      feedback({ 'a.md': CROOKED, '.boxwright.json': '{' }),
      /a\.md: \.boxwright\.json:1:2: Not valid JSON/,
    ));

  it('stays within the size that the manual states', () => {
    const text = feedback({ 'a.md': `${CROOKED}\n| a |\n|---|\n| 1 | 2 |\n\n`.repeat(200) });
    assert.ok(Buffer.byteLength(text) < 9000);
    assert.match(text, /\nand \d+ more, so read the file again[^]*\nand \d+ more$/);
  });
});

describe('an edit that is not on the disk yet', () => {
  const [before, edited] = ['one\ntwo\nthree\n', 'one\n2\nthree\n'];
  const file = { filePath: 'a.md' };
  const patch = (body) => after('apply_patch', { input: `*** Begin Patch\n${body}\n*** End Patch` });
  const cases = {
    'a whole file': [after('create_file', { ...file, content: edited }), edited],
    'a whole file that is shorter': [copilot('create', { path: 'a.md', file_text: 'one\n' }), 'one\n'],
    'an emptied file': [after('Write', { file_path: 'a.md', content: '' }), ''],
    'a replacement': [after('replace_string_in_file', { ...file, oldString: 'two', newString: '2' }), edited],
    'a deletion': [after('Edit', { ...file, old_string: 'two\n', new_string: '' }), 'one\nthree\n'],
    'a replacement by a part of itself': [
      copilot('edit', { path: 'a.md', old_str: 'one\ntwo', new_str: 'one' }),
      'one\nthree',
    ],
    'an addition': [after('Edit', { ...file, old_string: 'two', new_string: 'two\nmore' }), 'one\ntwo\nmore\nthree\n'],
    'a change of spaces alone': [
      after('Edit', { ...file, old_string: 'one\ntwo', new_string: 'one\n two' }),
      'one\n two\n',
    ],
    'several replacements': [
      after('multi_replace_string_in_file', {
        replacements: [
          { ...file, oldString: 'two', newString: 'II' },
          { ...file, oldString: 'II', newString: '2' },
        ],
      }),
      edited,
    ],
    'a list of edits': [{ file_path: 'a.md', edits: [{ old_string: 'two', new_string: '2' }] }, edited],
    'an insertion': [
      after('insert_edit_into_file', { ...file, code: '<!-- ...existing code... -->\n2\n// ...existing code...\n' }),
      edited,
    ],
    'a patch': [patch('*** Update File: a.md\n@@\n one\n-two\n+2\n three'), edited],
    'a patch that deletes': [patch('*** Update File: a.md\n@@ one\n-two\n*** End of File'), 'one\nthree\n'],
    'a patch that adds a file': [patch('*** Add File: a.md\n+one\n+\n+2'), 'one\n\n2\n'],
  };
  for (const [name, [event, result]] of Object.entries(cases)) {
    it(`is told from one that is, for ${name}`, () => {
      const [written] = writtenFiles(event);
      const saved = `\ufeff${result.replaceAll('\n', ' \r\n')}`;
      assert.deepEqual(
        [before, result, saved].map((text) => holds(text, written)),
        [false, true, true],
      );
    });
  }

  it('counts as written after the wait where its old text stands twice, unless it only deleted', () => {
    const verdicts = (newText) =>
      [false, true].map((hasWaited) => holds('2 two', { oldText: 'two', newText }, hasWaited));
    assert.deepEqual(
      [verdicts('2'), verdicts('')],
      [
        [false, true],
        [false, false],
      ],
    );
  });

  it('is waited for and then repaired, and a file that never gets it is left alone', async () => {
    const here = crooked(['late.md', 'never.md']);
    const content = `# New\n\n${CROOKED}`;
    const files = ['late.md', 'never.md', 'new.md'].map((filePath) => ({ filePath, content }));
    const child = here.start('--hook --feedback');
    let out = '';
    child.stdout.on('data', (chunk) => (out += chunk));
    const ended = once(child, 'close');
    // More than a pipe holds, so the write ends only once the command has started to read.
    await new Promise((resolve) => child.stdin.end(JSON.stringify(after('editFiles', { files })).padEnd(1e6), resolve));
    await new Promise((resolve) => setTimeout(resolve, 150));
    for (const name of ['late.md', 'new.md']) fs.writeFileSync(here.at(name), content);
    await ended;
    assert.deepEqual(['late.md', 'never.md', 'new.md'].map(here.read), [
      `# New\n\n${STRAIGHT}`,
      CROOKED,
      `# New\n\n${STRAIGHT}`,
    ]);
    assert.match(out, /never\.md: it does not hold the text that was written/);
  });
});
