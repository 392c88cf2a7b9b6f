const { Position, TextEdit, languages } = require('vscode');

// It formats only files that ask for it by name, so that every other test has Boxwright as the only formatter.
exports.activate = () => {
  languages.registerDocumentFormattingEditProvider(
    { language: 'markdown', pattern: '**/beside-*.md' },
    { provideDocumentFormattingEdits: () => [TextEdit.insert(new Position(0, 0), 'Formatted by the other one.\n\n')] },
  );
};
