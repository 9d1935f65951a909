/** The text of a JSON file, in Node or in a browser. Windows PowerShell redirects output as UTF-16. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
}
