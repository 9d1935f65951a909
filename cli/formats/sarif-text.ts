/** Text and paths as SARIF wants them written. */
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ArtifactLocation } from 'sarif';
import { pathWithin } from '../paths.ts';

export const SOURCE_ROOT = 'SRCROOT';

/** `{0}` would be a placeholder, so literal braces are doubled. */
export function escapeBraces(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}

/** Quoted C such as `f[i](3)` would be a link, and no escape exists outside link text; a space keeps it C. */
export function plainText(text: string): string {
  return escapeBraces(text).replaceAll('](', '] (');
}

export function link(text: string, locationId: number): string {
  return `[${escapeBraces(text).replace(/[[\]\\]/g, '\\$&')}](${locationId})`;
}

/** Cuts escaped text to a length, without splitting a doubled brace or a surrogate pair. */
export function shorten(escaped: string, longest: number): string {
  if (escaped.length <= longest) return escaped;
  return `${escaped.slice(0, longest - 3).replace(/[{}\ud800-\udbff]{1,2048}$/, '')}...`;
}

export function artifactLocation(location: string, root: string): ArtifactLocation {
  const relative = path.isAbsolute(location) ? pathWithin(root, location) : location;
  if (!relative) return { uri: pathToFileURL(location).href };
  const encode = (segment: string): string =>
    encodeURIComponent(segment).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  return { uri: relative.split('/').map(encode).join('/'), uriBaseId: SOURCE_ROOT };
}
