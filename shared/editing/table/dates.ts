// Dates in a column, as times. Which way round `03/04/2024` is written is decided for the column as a whole.

/** The languages whose names of months are read. */
const LOCALES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'sv', 'pl', 'ru'];
/** For a date without a year. It is a leap year, so that it has every day. */
const ANY_YEAR = 2000;
/** As in POSIX, a year of two digits is in the last century from here on. */
const PIVOT_YEAR = 69;

const CLOCK =
  /(?:^|T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?(?:([ap])\.?m\.?)? ?(?:Z|UTC|GMT)?(?:([-+]\d\d?):?(\d\d)?)?$/i;
const REMARK = / \([^()]*\)$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;

/** The forms of a date. A day and a month that could be either way round are `one` and `other`. */
const FORMS = [
  /^(?<year>\d{4})[-/.年] ?(?<month>\d\d?)(?:[-/.月] ?(?<day>\d\d?)[.日]?|月)$/,
  /^(?<year>\d{4})[-/](?<month>\d\d?)$/,
  /^(?<month>\d\d?)\/(?<year>\d{4})$/,
  // With points the day comes first everywhere, and a short year would be a version.
  /^(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d{4})$/,
  /^(?<one>\d\d?)[-/](?<other>\d\d?)[-/](?<year>\d{4}|\d\d)$/,
  // Without a year, fewer digits would be a fraction or a score.
  /^(?<one>\d\d)\/(?<other>\d\d)$/,
  /^(?<name>\p{L}{3,})-(?<year>\d\d)$/u,
  /^(?<day>\d\d?)(?:st|nd|rd|th|er|\.)?[- ]?(?:of |de )?(?<name>\p{L}{3,})\.?(?:,?[- ]?(?:de )?(?<year>\d{4}|\d\d))?$/u,
  /^(?<name>\p{L}{3,})\.?(?: (?<day>\d\d?)(?:st|nd|rd|th)?)?(?:,?[- ](?<year>\d{4}))?$/u,
];

type DateFields = Partial<Record<'year' | 'month' | 'name' | 'day' | 'one' | 'other', string>> & {
  readonly seconds: number;
};

function secondsOf([, hours = '0', minutes, seconds, half, zone = '0', zoneMinutes]: readonly string[]): number {
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const ahead = Number(zone) * 60 + (zone.startsWith('-') ? -1 : 1) * Number(zoneMinutes ?? 0);
  return (hour * 60 + Number(minutes ?? 0) - ahead) * 60 + Number(seconds ?? 0);
}

function read(cell: string): DateFields | undefined {
  const text = cell.replace(REMARK, '');
  const clock = CLOCK.exec(text);
  const date = text.slice(0, clock?.index).replace(WEEKDAY, '');
  const parts = clock?.index === 0 ? { month: '1' } : FORMS.find((form) => form.test(date))?.exec(date)?.groups;
  return parts && { ...parts, seconds: secondsOf(clock ?? []) };
}

let monthNames: string[][] | undefined;

/** The month, from 1, whose name starts with a word. 0 for none. */
function monthNamed(word: string): number {
  monthNames ??= LOCALES.map((locale) => {
    const names = new Intl.DateTimeFormat(locale, { month: 'long', day: 'numeric', timeZone: 'UTC' });
    const nameOf = (month: number): string | undefined =>
      names.formatToParts(Date.UTC(ANY_YEAR, month)).find(({ type }) => type === 'month')?.value;
    return Array.from({ length: 12 }, (_, month) => nameOf(month)?.toLowerCase() ?? '');
  });
  const start = word.toLowerCase();
  return (monthNames.flat().findIndex((name) => name.startsWith(start)) % 12) + 1;
}

function timeOf(date: DateFields, isDayFirst: boolean): number | undefined {
  const { name, one, other, year = String(ANY_YEAR), seconds } = date;
  const month = name ? monthNamed(name) : Number(date.month ?? (isDayFirst ? other : one));
  const day = Number(date.day ?? (isDayFirst ? one : other) ?? 1);
  if (month < 1 || month > 12 || day < 1 || day > 31) return undefined;
  const century = year.length > 2 ? 0 : Number(year) < PIVOT_YEAR ? 2000 : 1900;
  return Date.UTC(century + Number(year), month - 1, day) + seconds * 1000;
}

type Times = (number | undefined)[];

const orderOf = (times: Times): string =>
  String(times.map((_, at) => at).sort((a, b) => (times[a] ?? 0) - (times[b] ?? 0)));

/** Of the two readings, the one that the heading names or that makes more dates. Either, if they sort alike. */
function choose(dayFirst: Times, monthFirst: Times, heading: string): Times | undefined {
  const lead = (times: Times, named: RegExp): number =>
    2 * times.filter((time) => time !== undefined).length + Number(named.test(heading));
  const margin = lead(dayFirst, /\bdd?\W?mm?\W?y/i) - lead(monthFirst, /\bmm?\W?dd?\W?y/i);
  if (margin === 0 && orderOf(dayFirst) !== orderOf(monthFirst)) return undefined;
  return margin > 0 ? dayFirst : monthFirst;
}

/** The time of each text that is a date. Nothing unless the column is one of dates, and shows how to read them. */
export function timesOf(texts: readonly string[], heading: string): Times | undefined {
  const dates = texts.map(read);
  const readAs = (isDayFirst: boolean): Times => dates.map((date) => date && timeOf(date, isDayFirst));
  const times = choose(readAs(true), readAs(false), heading);
  const hasDigits = (text: string): boolean => /\d/.test(text);
  const others = texts.filter((text, at) => text !== '' && times?.[at] === undefined);
  const numbered = texts.filter((text, at) => hasDigits(text) && times?.[at] !== undefined);
  // Among other words, April and June are people.
  return others.length === 0 || numbered.length > others.filter(hasDigits).length ? times : undefined;
}
