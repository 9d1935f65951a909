// The part of each real project that faults are planted in, and how to compile it.
import type { ProjectName } from '../projects.ts';

export interface Toolchain {
  readonly target: string;
  readonly gcc: readonly [command: string, ...flags: string[]];
  readonly clangFlags: readonly string[];
  readonly narrowTypes: readonly string[];
}

export interface Sample {
  readonly project: ProjectName;
  /** Globs of translation units. */
  readonly units: readonly string[];
  /** Globs from which the seed draws `count` further units. */
  readonly drawn?: { readonly from: readonly string[]; readonly count: number };
  /** For the compilers and castlint, after the project's own flags. */
  readonly flags?: readonly string[];
  readonly toolchain: Toolchain;
  /** The most plants of one kind. */
  readonly plantsPerKind: number;
}

const HOST: Toolchain = {
  target: 'x86_64-linux',
  gcc: ['gcc'],
  clangFlags: ['--target=x86_64-linux-gnu'],
  narrowTypes: ['int', 'unsigned', 'unsigned short'],
};

const AVR: Toolchain = {
  target: 'avr',
  gcc: ['avr-gcc', '-mmcu=atmega328p', '-std=gnu++11'],
  clangFlags: ['--target=avr', '-mmcu=atmega328p', '-isystem', '/usr/lib/avr/include'],
  narrowTypes: ['unsigned char'],
};

export const SAMPLES: readonly Sample[] = [
  { project: 'sqlite', units: ['sqlite3.c'], toolchain: HOST, plantsPerKind: 60 },
  { project: 'stb', units: ['*.c'], toolchain: HOST, plantsPerKind: 60 },
  {
    project: 'binutils',
    units: ['bfd/bfd.c'],
    drawn: { from: ['bfd/elf32-*.c', 'bfd/elf64-*.c', 'libiberty/*.c'], count: 20 },
    toolchain: HOST,
    plantsPerKind: 50,
  },
  {
    project: 'linux',
    units: ['fs/ext4/super.c'],
    drawn: { from: ['fs/ext4/*.c', 'net/ipv4/*.c'], count: 3 },
    toolchain: HOST,
    plantsPerKind: 50,
  },
  {
    project: 'googletest',
    units: [
      'googletest/src/gtest-all.cc',
      'googlemock/src/gmock-all.cc',
      'googletest/test/googletest-{port,printers}-test.cc',
    ],
    flags: ['-Igoogletest', '-Igoogletest/include', '-Igooglemock', '-Igooglemock/include'],
    toolchain: HOST,
    plantsPerKind: 100,
  },
  {
    project: 'arduino',
    units: ['cores/arduino/*.cpp', 'libraries/{SPI,SoftwareSerial,Wire}/src/*.cpp'],
    flags: ['-Icores/arduino', '-Ivariants/standard', '-DF_CPU=16000000L', '-DARDUINO=10807'],
    toolchain: AVR,
    plantsPerKind: 50,
  },
];
