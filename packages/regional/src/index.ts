// What the layers above may use.
export { plain } from './characters.ts';
export { remember, type Conventions } from './conventions.ts';
export { isPlainNumber, readNumber, writeBytes, writeNumber } from './numbers.ts';
export { readDate, readDateTime, readTime } from './read-dates.ts';
export { writeDate, writeDateTime, writeTime } from './write-dates.ts';
export { dayIn, isTimeZone, toWallClock } from './zones.ts';
