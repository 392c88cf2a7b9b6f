// Loaded into a process, to print as it ends the most bytes that it has held.
const fs = require('node:fs');

process.on('exit', () => {
  // On Linux, `maxRSS` starts from the size of the parent process.
  const kibibytes =
    process.platform === 'linux'
      ? /VmHWM:\s*(\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]
      : process.resourceUsage().maxRSS;
  fs.writeSync(2, `\n${kibibytes * 1024}\n`);
});
