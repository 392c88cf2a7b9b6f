// Formats a file, and prints the most bytes that this process has held.
const fs = require('node:fs');
const { format } = require('../../dist/index.js');

format(fs.readFileSync(process.argv[2], 'utf8')).charCodeAt(0);
// On Linux, `maxRSS` starts from the size of the parent process.
const kibibytes =
  process.platform === 'linux'
    ? /VmHWM:\s*(\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]
    : process.resourceUsage().maxRSS;
console.log(kibibytes * 1024);
