import fs from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { chromium } from 'playwright-core';
import { ROOT } from '../build/common.mjs';
import { writeFiles } from '../files.mjs';
import { findProgram } from './desktop.mjs';

/** Headless Chromium that can reach loopback and nothing else. */
export function launchChromium() {
  const executablePath = process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome', 'chrome');
  if (!executablePath) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM to its full path.');
  return chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
}

/** Unpacks boxwright.vsix, so that what runs is what is shipped. Gives the extension's folder. */
export function unpackExtension(folder) {
  writeFiles(folder, unzipSync(fs.readFileSync(path.join(ROOT, 'boxwright.vsix'))));
  return path.join(folder, 'extension');
}
