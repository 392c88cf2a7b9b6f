// Whether an input method is composing. VS Code tells extensions only through two commands that they may take over.
import { type Disposable, commands } from 'vscode';

export class Composition implements Disposable {
  active = false;
  /** False where another extension, such as a Vim emulation, has the commands already. */
  readonly isKnown: boolean;
  private readonly registrations: Disposable[] = [];

  constructor(onEnd: () => void) {
    try {
      this.registrations.push(
        commands.registerCommand('compositionStart', (...args: unknown[]) => {
          this.active = true;
          return commands.executeCommand('default:compositionStart', ...args);
        }),
      );
      this.registrations.push(
        commands.registerCommand('compositionEnd', async (...args: unknown[]) => {
          this.active = false;
          await commands.executeCommand('default:compositionEnd', ...args);
          onEnd();
        }),
      );
      this.isKnown = true;
    } catch {
      this.dispose();
      this.isKnown = false;
    }
  }

  dispose(): void {
    for (const registration of this.registrations.splice(0)) registration.dispose();
  }
}
