/** Every command that GitHub's runner would find in a log, decoded. A legacy one has the name `legacy`. */
export function commandsIn(log: string) {
  return log.split(/\r\n|\r|\n/).flatMap((line) => {
    const [, name, pairs = '', message] = /^\s*::(\S*?)(?: (.*?))?::(.*)$/s.exec(line) ?? [];
    if (line.includes('##[')) return [{ name: 'legacy', message: line } as Record<string, string>];
    if (name === undefined) return [];
    const properties = pairs.split(',').flatMap((pair) => {
      const [, key, value] = /^(\w+)=(.*)$/s.exec(pair) ?? [];
      return key ? [[key, decodeURIComponent(value)]] : [];
    });
    return [{ ...Object.fromEntries(properties), name, message: decodeURIComponent(message) }];
  });
}
