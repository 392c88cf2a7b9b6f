// What each agent sends after a tool has run, and how it takes an answer.
//
//   Claude Code   tool_name, tool_input.file_path
//   VS Code       tool_name, tool_input.filePath, .replacements[].filePath, .files[], or a patch in .input
//   Copilot CLI   toolName, toolArgs.path or a patch; toolArgs may be JSON in a string
//   Codex         tool_name, a patch in tool_input.command
//   Gemini CLI    tool_name, tool_input.file_path; a failure is in tool_response.error
//   Cursor        file_path, or as Claude Code
//   Windsurf      agent_action_name, tool_info.file_path
//   boxfix        input.file_path, filePath or path
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AgentWrite } from './landing';
import { patchedFiles } from './patch';

type Fields = Readonly<Record<string, unknown>>;

const fieldsOf = (value: unknown): Fields => (typeof value === 'object' && value !== null ? (value as Fields) : {});
const textsOf = (...values: unknown[]): string[] =>
  values.filter((value): value is string => typeof value === 'string' && value !== '');

/** VS Code ignores matchers, and so calls the hook for every tool. Agents all name those that write with these words. */
const WRITING_TOOL = /write|edit|create|replace|insert|patch|save|update|append/i;
/** Events that come before the tool has run, or after one that wrote nothing. */
const NO_WRITE_EVENT = /^(?:pre|before|permission)|read|fail/i;

const eventNameOf = (event: Fields): string | undefined =>
  textsOf(event.hook_event_name, event.hookEventName, event.agent_action_name)[0];

function argumentsOf(event: Fields): Fields {
  const given = event.tool_input ?? event.toolArgs ?? event.tool_info ?? event.input;
  if (typeof given !== 'string') return fieldsOf(given);
  try {
    const parsed: unknown = JSON.parse(given);
    return typeof parsed === 'string' ? { patch: parsed } : fieldsOf(parsed);
  } catch {
    return { patch: given };
  }
}

const firstText = (...values: unknown[]): string | undefined => values.find((value) => typeof value === 'string');

/** VS Code's `insert_edit_into_file` writes this in place of the lines that it leaves as they are. */
const LEFT_OUT = /^.*\.\.\. ?existing \w+ ?\.\.\..*$/m;

/** What a tool's arguments say that it wrote. Of several edits it is the last, since that may undo the others. */
function textsIn(args: Fields): Omit<AgentWrite, 'file'> {
  const edit = fieldsOf([args.edits ?? args].flat().at(-1));
  const inserted = firstText(edit.code)
    ?.split(LEFT_OUT)
    .findLast((part) => part.trim() !== '');
  return {
    content: firstText(args.content, args.file_text),
    newText: firstText(edit.new_string, edit.newString, edit.new_str, inserted),
    oldText: firstText(edit.old_string, edit.oldString, edit.old_str),
  };
}

const filesIn = (fields: Fields): AgentWrite[] =>
  textsOf(fields.file_path, fields.filePath, fields.path).map((file) => ({ file, ...textsIn(fields) }));

function namedFiles(event: Fields): AgentWrite[] {
  const [tool] = textsOf(event.tool_name, event.toolName);
  const args = argumentsOf(event);
  const patch = textsOf(...[args.command, args.input, args.patch].flat()).join('\n');
  if (tool !== undefined && !WRITING_TOOL.test(tool)) return /^\s*apply_patch\b/.test(patch) ? patchedFiles(patch) : [];
  // One tool both views and edits.
  if (args.command === 'view') return [];
  // An MCP server's `path` is as likely to be in some repository far away.
  if (/mcp/i.test(tool ?? '')) return textsOf(args.file_path).map((file) => ({ file }));
  const lists = [args.files, args.replacements].flat();
  return [
    ...[event, args, ...lists.map(fieldsOf)].flatMap(filesIn),
    ...textsOf(...lists).map((file) => ({ file })),
    ...patchedFiles(patch),
  ];
}

/** Editors also send `file:` URLs, and on Windows the path of one, as in `/c:/work/a.md`. */
function localPath(name: string): string {
  if (name.startsWith('file://')) return fileURLToPath(name);
  return process.platform === 'win32' ? name.replace(/^[/\\](?=[a-z]:)/i, '') : name;
}

/** The files that an event says were written, by absolute path, each with the last thing that was written to it. */
export function writtenFiles(json: unknown): AgentWrite[] {
  const event = fieldsOf(json);
  const { resultType = 'success' } = fieldsOf(event.toolResult);
  const hasFailed = resultType !== 'success' || [event, fieldsOf(event.tool_response)].some(({ error }) => error);
  if (hasFailed || NO_WRITE_EVENT.test(eventNameOf(event) ?? '')) return [];
  const [folder = ''] = textsOf(event.cwd, ...[event.workspace_roots].flat());
  const files = namedFiles(event).map((one) => ({
    ...one,
    file: path.resolve(localPath(folder), localPath(one.file)),
  }));
  return [...new Map(files.map((one) => [one.file, one])).values()];
}

/** The answer that shows a text to the model, or nothing where the event has no place for one. */
export function answerTo(json: unknown, text: string): object | undefined {
  const event = fieldsOf(json);
  if ('toolName' in event) return { additionalContext: text };
  const name = eventNameOf(event) ?? ('tool_name' in event ? 'PostToolUse' : undefined);
  if (name === 'postToolUse') return { additional_context: text };
  if (name !== 'PostToolUse' && name !== 'AfterTool') return undefined;
  const answer = { hookSpecificOutput: { hookEventName: name, additionalContext: text } };
  // Copilot CLI imitates this event, but with `tool_result`. The others must not get its key: Codex refuses a strange one.
  return 'tool_result' in event ? { ...answer, additionalContext: text } : answer;
}
