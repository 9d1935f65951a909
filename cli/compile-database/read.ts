/** A database's file as a list of checked entries, whose commands are left as they are written. */
import fs from 'node:fs';
import { decodeSource, MAX_SOURCE_BYTES, UnreadableSource } from '../../engine/source/decode.ts';
import { causeOf } from '../errors.ts';
import { statOf } from '../paths.ts';

/** Its message is the cause, without the name of the database. */
export class Unusable extends Error {}

export interface Entry {
  readonly directory: string;
  readonly file: string;
  readonly command: string | readonly string[];
}

export function readText(location: string): string {
  if (statOf(location)?.isFile() === false) throw new Unusable('not a file');
  try {
    const bytes = fs.readFileSync(location);
    if (bytes.length <= MAX_SOURCE_BYTES) return decodeSource(location, bytes).text;
    return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(bytes);
  } catch (error) {
    throw new Unusable(error instanceof UnreadableSource ? error.reason : causeOf(error));
  }
}

export function parseEntries(text: string): Entry[] {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    // The parser quotes the text, line ends and all.
    throw new Unusable(`not valid JSON (${causeOf(error).replace(/[\s\p{Cc}]+/gu, ' ')})`);
  }
  if (!Array.isArray(data)) throw new Unusable('not a JSON array of commands');
  return data.map(checkedEntry);
}

function checkedEntry(item: unknown, index: number): Entry {
  const fault = (what: string): Unusable => new Unusable(`entry ${index + 1} ${what}`);
  if (typeof item !== 'object' || item === null) throw fault('is not an object');
  const { directory, file, command, arguments: words } = item as Record<string, unknown>;
  if (typeof directory !== 'string') throw fault('has no "directory" string');
  if (typeof file !== 'string') throw fault('has no "file" string');
  if (words === undefined || words === null) {
    if (typeof command !== 'string') throw fault('has neither "arguments" nor a "command" string');
    return { directory, file, command };
  }
  if (!Array.isArray(words) || !words.every((word) => typeof word === 'string')) {
    throw fault('has "arguments" that are not a list of strings');
  }
  return { directory, file, command: words };
}
