/** The targets of the environments in a `platformio.ini`. */

/** Tried in order on an environment's platform, board and MCU, joined by spaces. */
const TARGET_OF_HARDWARE: readonly (readonly [RegExp, string])[] = [
  [/atmel(mega)?avr|\bteensy2/, 'avr'],
  [/msp430/, 'msp430'],
  [/stm8/, 'stm8'],
  [/esp32[-_]?(c\d|h2|p4)|gd32v|sifive|ch32v|riscv/, 'riscv32'],
  [/espressif(32|8266)/, 'xtensa'],
  [
    /(stm32|nucleo_|disco_)[fglcu]0|nrf51|teensylc|samd[12]1|zero|\bmkr|_m0|nano_33_iot|seeed_xiao|lpc(8|11)/,
    'cortex-m0',
  ],
  [/rp2350|pico2/, 'cortex-m4'],
  [/raspberrypi|rp2040/, 'cortex-m0'],
  [
    /ststm32|nordicnrf52|teensy|atmelsam|nxp(lpc|imxrt)|freescalekinetis|siliconlabsefm32|titiva|renesas-ra/,
    'cortex-m4',
  ],
  [/^(native|linux_x86_64) /, 'x86_64-linux'],
  [/^linux_i686 /, 'i686-linux'],
  [/^linux_arm /, 'armv7-linux'],
];

/** Bounds chains of `extends` and `${section.key}`, which may be circular. */
const MOST_LOOKUPS = 1000;

type Sections = ReadonlyMap<string, ReadonlyMap<string, string>>;

export function platformioTargets(text: string): string[] {
  const sections = parseSections(text);
  const targets = [...sections.keys()]
    .filter((name) => name.startsWith('env:'))
    .map((name) => ['platform', 'board', 'board_build.mcu'].map((key) => setting(sections, name, key)).join(' '))
    .flatMap((hardware) => TARGET_OF_HARDWARE.find(([pattern]) => pattern.test(hardware.toLowerCase()))?.[1] ?? []);
  return [...new Set(targets)];
}

function parseSections(text: string): Sections {
  const sections = new Map<string, Map<string, string>>();
  let current = new Map<string, string>();
  for (const line of text.split(/\r\n?|\n/)) {
    const content = line.replace(/(^|\s)[;#].*/, '').trim();
    const [, section] = /^\[(.+)\]$/.exec(content) ?? [];
    const [, key, value] = /^([\w.]+)\s*[=:](.*)$/.exec(content) ?? [];
    if (section !== undefined) sections.set(section, (current = new Map()));
    else if (key !== undefined && value !== undefined) current.set(key, value.trim());
  }
  return sections;
}

/** A key's value in an environment, in the sections that it extends, or in `[env]`. */
function setting(sections: Sections, environment: string, wanted: string): string {
  let lookups = 0;
  const lookUp = (name: string, key: string): string | undefined => {
    const section = sections.get(name);
    if (!section || ++lookups > MOST_LOOKUPS) return undefined;
    const own = section.get(key);
    if (own !== undefined) return own.replace(/\$\{([^.}]+)\.([^}]+)\}/g, (_, other, its) => lookUp(other, its) ?? '');
    const bases = section.get('extends')?.split(',') ?? [];
    return bases.map((base) => lookUp(base.trim(), key)).findLast((value) => value !== undefined);
  };
  return lookUp(environment, wanted) ?? lookUp('env', wanted) ?? '';
}
