import { spawn } from 'node:child_process';

/** Often enough to show that a silent step is still alive. */
const REMIND_MS = 10_000;

/** Runs a shell command that may be slow and silent, saying what it is for and how long it has taken. */
export async function step(title, command, cwd) {
  console.error(`${title}...`);
  const started = Date.now();
  const reminder = setInterval(
    () => console.error(`  still working, ${Math.round((Date.now() - started) / 1000)} s`),
    REMIND_MS,
  );
  try {
    const status = await new Promise((resolve, reject) =>
      spawn(command, { cwd, shell: true, stdio: [0, 2, 2] })
        .on('exit', resolve)
        .on('error', reject),
    );
    if (status !== 0) throw new Error(`"${command}" failed in ${cwd}`);
  } finally {
    clearInterval(reminder);
  }
}
