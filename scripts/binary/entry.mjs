// Where the executable starts. It is one file with nothing beside it, so it prints the licences of what is inside.
/* global LICENCES */
import { stdout } from '../../cli/report/terminal';

if (/^--licen[cs]es$/.test(process.argv[2])) stdout.write(LICENCES);
else import('../../cli/main');
