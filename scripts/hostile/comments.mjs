import { lines } from './text.mjs';

const ROWS = ['+----+', '| a |', '+----+'];
const boxIn = (marker) => ROWS.map((row) => `${marker} ${row}\n`).join('');
/** Code is scanned only if there is a drawing somewhere. */
const after = (marker, parts) =>
  Object.fromEntries(
    parts.map((part) => [`200,000 times ${JSON.stringify(part)}`, [() => `${boxIn(marker)}\n${part.repeat(200_000)}`]]),
  );

export const COMMENTS = {
  'a.js': {
    ...after('//', ['/[', '`${', '<a>', '<a {', ') / ', '/**/ ', '/**/\n/', '"+--" ', '/*+--*/', '</a']),
    '2,000 comments with a crooked box': [() => `${boxIn('//')}f();\n`.repeat(2000)],
    '100,000 ignore markers in one comment': [() => '// boxwright-ignore\n'.repeat(100_000) + boxIn('//')],
    '100,000 ignore markers apart': [() => '// boxwright-ignore\n\n'.repeat(100_000) + boxIn('//')],
    '100,000 fences in one comment': [() => '// ```\n// +--+\n'.repeat(100_000)],
    '100,000 holes in a drawing': [() => `\`${'+-- ${a}\n'.repeat(100_000)}\``],
    'a string row of 1 MB': [() => `\`+--+\n${'%1{'.repeat(100_000)}${' '.repeat(700_000)}\n\``],
    'a comment row of 1 MB': [
      () => `${boxIn('//')}// ${'" '.repeat(250_000)}${' '.repeat(500_000)}a |\n`,
      'line length',
    ],
    'a drawing of 200,000 rows': [() => `/*\n${lines(200_000, (at) => ` * ${ROWS[at % 2]}`)} */\n`, 'diagram size'],
  },
  'a.c': after('//', ['//\\\n', '// ', 'R"a(', "1'", "'\\", '#include <', '# ']),
  'a.cs': after('//', ['"', '$"{', '""" """ ']),
  'a.css': { '200,000 open URLs': [() => `/*\n${boxIn('')}*/${'url(a '.repeat(200_000)}`] },
  'a.php': after('//', ['?><?=', '<<< ', '# ']),
  'a.rs': after('//', ['/*', 'r#', '#', "'\\"]),
  'a.swift': after('//', ['#', '"\\(']),
  'a.py': after('#', ['f"{', '"', ' ', 'f"{a:']),
  'a.rb': after('#', ['<<A ', '<<"', '%(', '"#{', 'a /', '? ', '#\n', '\n']),
  'a.sh': after('#', ['<<A ', '<<A\nA\n', '$(', '((', "${a:-'", '$(case a ', '<< ', 'a', ' ']),
  'a.lua': after('--', ['[=', '=', '"\\z']),
  'a.sql': after('--', ['$a', '$a$ $a$', 'a #', '/*', "''"]),
  'a.yaml': after('#', ['[', '- ', '| ', 'a: |\n', ' ', '"a" ', '!']),
  'a.toml': after('#', ['"""', "'"]),
  'a.pl': after('#', [' ', '-', ' ;a']),
};
