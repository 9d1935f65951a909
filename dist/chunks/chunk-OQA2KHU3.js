// engine/targets/data/aarch64-linux.json
var aarch64_linux_default = {
  name: "aarch64-linux",
  description: "64-bit Arm, Linux",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 8, align: 8 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 16, align: 16 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 8, align: 8 }
  },
  charIsSigned: false,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "tolerated",
  vaList: { form: "struct", size: 32, align: 8 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned long",
    ptrdiff_t: "long",
    intptr_t: "long",
    wchar_t: "unsigned int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long"
  },
  libraryTypedefs: {
    wint_t: "unsigned int",
    intmax_t: "long",
    int_fast16_t: "long",
    int_fast32_t: "long"
  },
  hasInt128: true,
  longDoubleDigits: 113,
  layout: {
    bitFields: "aapcs",
    biggestAlign: 16,
    attributeAlign: 16,
    maxVectorAlign: 16,
    maxBitIntAlign: 16,
    maxAtomicSize: 16
  },
  macros: {
    __linux__: "1",
    __linux: "1",
    __gnu_linux__: "1",
    __unix__: "1",
    __unix: "1",
    __ELF__: "1",
    __LP64__: "1",
    _LP64: "1",
    __aarch64__: "1",
    __AARCH64EL__: "1",
    __ARM_64BIT_STATE: "1",
    __ARM_ARCH: "8",
    __ARM_ARCH_ISA_A64: "1",
    __ARM_ARCH_PROFILE: "'A'",
    __ARM_PCS_AAPCS64: "1",
    __ARM_FEATURE_UNALIGNED: "1",
    __ARM_FP: "0xE"
  }
};

// engine/targets/data/arm64-macos.json
var arm64_macos_default = {
  name: "arm64-macos",
  description: "64-bit Arm, macOS",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 8, align: 8 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 8, align: 8 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "tolerated",
  vaList: { form: "pointer", size: 8, align: 8 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned long",
    ptrdiff_t: "long",
    intptr_t: "long",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long",
    int_fast16_t: "short",
    int_fast32_t: "int"
  },
  hasInt128: true,
  longDoubleDigits: 53,
  layout: {
    bitFields: "system-v",
    biggestAlign: 8,
    attributeAlign: 16,
    maxVectorAlign: 16,
    maxBitIntAlign: 16,
    maxAtomicSize: 16,
    plainDataIsCxx11: true
  },
  macros: {
    __APPLE__: "1",
    __MACH__: "1",
    __APPLE_CC__: "6000",
    __arm64__: "1",
    __arm64: "1",
    __LITTLE_ENDIAN__: "1",
    __USER_LABEL_PREFIX__: "_",
    __LP64__: "1",
    _LP64: "1",
    __aarch64__: "1",
    __AARCH64EL__: "1",
    __ARM_64BIT_STATE: "1",
    __ARM_ARCH: "8",
    __ARM_ARCH_ISA_A64: "1",
    __ARM_ARCH_PROFILE: "'A'",
    __ARM_PCS_AAPCS64: "1",
    __ARM_FEATURE_UNALIGNED: "1",
    __ARM_FP: "0xE"
  }
};

// engine/targets/data/armv7-linux.json
var armv7_linux_default = {
  name: "armv7-linux",
  description: "32-bit Arm, Linux with hardware floating point",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: false,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults-wide",
  vaList: { form: "struct", size: 4, align: 4 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "unsigned int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "unsigned int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 53,
  layout: {
    bitFields: "aapcs",
    biggestAlign: 8,
    attributeAlign: 8,
    maxVectorAlign: 8,
    maxBitIntAlign: 8,
    maxAtomicSize: 8
  },
  macros: {
    __linux__: "1",
    __linux: "1",
    __gnu_linux__: "1",
    __unix__: "1",
    __unix: "1",
    __ELF__: "1",
    __ILP32__: "1",
    _ILP32: "1",
    __arm__: "1",
    __ARMEL__: "1",
    __ARM_32BIT_STATE: "1",
    __ARM_EABI__: "1",
    __VFP_FP__: "1",
    __ARM_ARCH: "7",
    __ARM_ARCH_7A__: "1",
    __ARM_ARCH_ISA_ARM: "1",
    __ARM_ARCH_ISA_THUMB: "2",
    __ARM_ARCH_PROFILE: "'A'",
    __ARM_FEATURE_UNALIGNED: "1",
    __ARM_FP: "0xC",
    __ARM_PCS_VFP: "1"
  }
};

// engine/targets/data/avr.json
var avr_default = {
  name: "avr",
  description: "8-bit AVR with avr-gcc, as in the Arduino Uno",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 1 },
    int: { size: 2, align: 1 },
    long: { size: 4, align: 1 },
    "long long": { size: 8, align: 1 },
    __int128: { size: 16, align: 1 },
    half: { size: 2, align: 1 },
    float: { size: 4, align: 1 },
    double: { size: 4, align: 1 },
    "long double": { size: 4, align: 1 },
    __float128: { size: 16, align: 1 },
    pointer: { size: 2, align: 1 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "tolerated",
  vaList: { form: "pointer", size: 2, align: 1 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "int",
    int16_t: "int",
    int32_t: "long",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "long"
  },
  hasInt128: false,
  longDoubleDigits: 24,
  layout: {
    bitFields: "unaligned",
    biggestAlign: 1,
    attributeAlign: 1,
    maxBitIntAlign: 1,
    maxAtomicSize: 0
  },
  macros: {
    __ELF__: "1",
    __AVR__: "1",
    __AVR: "1",
    __AVR_ARCH__: "5",
    __AVR_MEGA__: "1",
    __AVR_ENHANCED__: "1",
    __AVR_ATmega328P__: "1",
    __AVR_2_BYTE_PC__: "1",
    __AVR_HAVE_MUL__: "1",
    __AVR_HAVE_MOVW__: "1",
    __AVR_HAVE_LPMX__: "1",
    __AVR_HAVE_JMP_CALL__: "1",
    __AVR_SFR_OFFSET__: "0x20"
  }
};

// engine/targets/data/cortex-m0.json
var cortex_m0_default = {
  name: "cortex-m0",
  description: "Arm Cortex-M0 and M0+, bare metal",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: false,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "struct", size: 4, align: 4 },
  enums: "disputed",
  int32IsDisputed: true,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "unsigned int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 53,
  layout: {
    bitFields: "aapcs",
    biggestAlign: 8,
    attributeAlign: 8,
    maxVectorAlign: 8,
    maxBitIntAlign: 8,
    maxAtomicSize: 4
  },
  macros: {
    __ILP32__: "1",
    _ILP32: "1",
    __arm__: "1",
    __ARMEL__: "1",
    __ARM_32BIT_STATE: "1",
    __ARM_EABI__: "1",
    __VFP_FP__: "1",
    __ELF__: "1",
    __thumb__: "1",
    __THUMBEL__: "1",
    __SOFTFP__: "1",
    __ARM_PCS: "1",
    __ARM_ARCH_PROFILE: "'M'",
    __ARM_ARCH: "6",
    __ARM_ARCH_6M__: "1",
    __ARM_ARCH_ISA_THUMB: "1"
  }
};

// engine/targets/data/cortex-m4.json
var cortex_m4_default = {
  name: "cortex-m4",
  description: "Arm Cortex-M4, bare metal",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: false,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults-wide",
  vaList: { form: "struct", size: 4, align: 4 },
  enums: "disputed",
  int32IsDisputed: true,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "unsigned int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 53,
  layout: {
    bitFields: "aapcs",
    biggestAlign: 8,
    attributeAlign: 8,
    maxVectorAlign: 8,
    maxBitIntAlign: 8,
    maxAtomicSize: 4
  },
  macros: {
    __ILP32__: "1",
    _ILP32: "1",
    __arm__: "1",
    __ARMEL__: "1",
    __ARM_32BIT_STATE: "1",
    __ARM_EABI__: "1",
    __VFP_FP__: "1",
    __ELF__: "1",
    __thumb__: "1",
    __THUMBEL__: "1",
    __SOFTFP__: "1",
    __ARM_PCS: "1",
    __ARM_ARCH_PROFILE: "'M'",
    __ARM_ARCH: "7",
    __ARM_ARCH_7EM__: "1",
    __ARM_ARCH_ISA_THUMB: "2",
    __thumb2__: "1",
    __ARM_FEATURE_UNALIGNED: "1"
  }
};

// engine/targets/data/i686-linux.json
var i686_linux_default = {
  name: "i686-linux",
  description: "32-bit x86, Linux",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 4, preferredAlign: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 4, preferredAlign: 8 },
    "long double": { size: 12, align: 4 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "tolerated",
  vaList: { form: "pointer", size: 4, align: 4 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "unsigned int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 64,
  layout: {
    bitFields: "system-v",
    biggestAlign: 16,
    attributeAlign: 16,
    maxBitIntAlign: 4,
    maxAtomicSize: 8
  },
  macros: {
    __linux__: "1",
    __linux: "1",
    __gnu_linux__: "1",
    __unix__: "1",
    __unix: "1",
    __ELF__: "1",
    __ILP32__: "1",
    _ILP32: "1",
    __i386__: "1",
    __i386: "1",
    __i686__: "1",
    __i686: "1"
  }
};

// engine/targets/data/mips-linux.json
var mips_linux_default = {
  name: "mips-linux",
  description: "32-bit big-endian MIPS, Linux",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: true,
  bigEndian: true,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "pointer", size: 4, align: 4 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "unsigned int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 53,
  layout: {
    bitFields: "system-v",
    biggestAlign: 8,
    attributeAlign: 16,
    maxBitIntAlign: 8,
    maxAtomicSize: 4
  },
  macros: {
    __linux__: "1",
    __linux: "1",
    __gnu_linux__: "1",
    __unix__: "1",
    __unix: "1",
    __ELF__: "1",
    __ILP32__: "1",
    _ILP32: "1",
    __mips__: "1",
    __mips: "32",
    _mips: "1",
    __MIPSEB__: "1",
    __MIPSEB: "1",
    _MIPSEB: "1",
    __BIG_ENDIAN__: "1",
    __mips_o32: "1",
    __mips_isa_rev: "2",
    __mips_hard_float: "1",
    _ABIO32: "1",
    _MIPS_SIM: "_ABIO32",
    _MIPS_SZINT: "32",
    _MIPS_SZLONG: "32",
    _MIPS_SZPTR: "32"
  }
};

// engine/targets/data/msp430.json
var msp430_default = {
  name: "msp430",
  description: "16-bit MSP430",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 2, align: 2 },
    long: { size: 4, align: 2 },
    "long long": { size: 8, align: 2 },
    __int128: { size: 16, align: 2 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 2 },
    double: { size: 8, align: 2 },
    "long double": { size: 8, align: 2 },
    __float128: { size: 16, align: 2 },
    pointer: { size: 2, align: 2 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "pointer", size: 2, align: 2 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "long",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "long"
  },
  hasInt128: false,
  longDoubleDigits: 53,
  layout: {
    bitFields: "system-v",
    biggestAlign: 2,
    attributeAlign: 16,
    maxAtomicSize: 0
  },
  macros: {
    __ELF__: "1",
    __MSP430__: "1"
  }
};

// engine/targets/data/opencl32.json
var opencl32_default = {
  name: "opencl32",
  description: "An OpenCL device with 32-bit addresses",
  kind: "opencl",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 8, align: 8 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "pointer", size: 4, align: 4 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long",
    int_fast16_t: "short",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 53,
  layout: {
    bitFields: "system-v",
    biggestAlign: 8,
    attributeAlign: 16,
    maxBitIntAlign: 8,
    maxAtomicSize: 0
  },
  macros: {
    __SPIR__: "1",
    __SPIR32__: "1",
    __ENDIAN_LITTLE__: "1",
    __IMAGE_SUPPORT__: "1"
  }
};

// engine/targets/data/opencl64.json
var opencl64_default = {
  name: "opencl64",
  description: "An OpenCL device with 64-bit addresses",
  kind: "opencl",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 8, align: 8 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 8, align: 8 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "pointer", size: 8, align: 8 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned long",
    ptrdiff_t: "long",
    intptr_t: "long",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long",
    int_fast16_t: "short",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 53,
  layout: {
    bitFields: "system-v",
    biggestAlign: 8,
    attributeAlign: 16,
    maxBitIntAlign: 8,
    maxAtomicSize: 0
  },
  macros: {
    __SPIR__: "1",
    __SPIR64__: "1",
    __ENDIAN_LITTLE__: "1",
    __IMAGE_SUPPORT__: "1"
  }
};

// engine/targets/data/riscv32.json
var riscv32_default = {
  name: "riscv32",
  description: "32-bit RISC-V, bare metal",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 16, align: 16 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: false,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "pointer", size: 4, align: 4 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "unsigned int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 113,
  layout: {
    bitFields: "system-v",
    biggestAlign: 16,
    attributeAlign: 16,
    maxBitIntAlign: 8,
    maxAtomicSize: 16
  },
  macros: {
    __ILP32__: "1",
    _ILP32: "1",
    __ELF__: "1",
    __riscv: "1",
    __riscv_xlen: "32",
    __riscv_float_abi_soft: "1",
    __riscv_mul: "1",
    __riscv_div: "1",
    __riscv_atomic: "1",
    __riscv_compressed: "1"
  }
};

// engine/targets/data/rl78.json
var rl78_default = {
  name: "rl78",
  description: "16-bit RL78 with the IAR compiler",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 2, align: 2 },
    long: { size: 4, align: 2 },
    "long long": { size: 8, align: 2 },
    __int128: { size: 16, align: 2 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 2 },
    double: { size: 4, align: 2 },
    "long double": { size: 4, align: 2 },
    __float128: { size: 16, align: 2 },
    pointer: { size: 2, align: 2 }
  },
  farPointer: { size: 4, align: 2, bits: 24 },
  nearWindow: { first: 983040, last: 1048575 },
  charIsSigned: false,
  bigEndian: false,
  gnuExtensions: false,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "pointer", size: 2, align: 2 },
  enums: "smallest",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "unsigned short",
    int16_t: "short",
    int32_t: "long",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "unsigned short",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "long"
  },
  hasInt128: false,
  longDoubleDigits: 24,
  layout: {
    bitFields: "unknown",
    biggestAlign: 2,
    attributeAlign: 2,
    maxAtomicSize: 0
  },
  macros: {
    __ICCRL78__: "1",
    __IAR_SYSTEMS_ICC__: "9",
    __LITTLE_ENDIAN__: "1"
  }
};

// engine/targets/data/stm8.json
var stm8_default = {
  name: "stm8",
  description: "8-bit STM8 with the Cosmic compiler",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 1 },
    int: { size: 2, align: 1 },
    long: { size: 4, align: 1 },
    "long long": { size: 8, align: 1 },
    __int128: { size: 16, align: 1 },
    half: { size: 2, align: 1 },
    float: { size: 4, align: 1 },
    double: { size: 4, align: 1 },
    "long double": { size: 4, align: 1 },
    __float128: { size: 16, align: 1 },
    pointer: { size: 2, align: 1 }
  },
  farPointer: { size: 3, align: 1, bits: 24 },
  charIsSigned: false,
  bigEndian: true,
  gnuExtensions: false,
  importTables: false,
  misalignedAccess: "tolerated",
  vaList: { form: "pointer", size: 2, align: 1 },
  enums: "smallest",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "unsigned char",
    int16_t: "short",
    int32_t: "long",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "long"
  },
  hasInt128: false,
  longDoubleDigits: 24,
  layout: {
    bitFields: "unknown",
    biggestAlign: 1,
    attributeAlign: 1,
    maxAtomicSize: 0
  },
  macros: {
    __CSMC__: "1",
    __STM8__: "1"
  }
};

// engine/targets/data/wasm32.json
var wasm32_default = {
  name: "wasm32",
  description: "32-bit WebAssembly",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 16, align: 16 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "tolerated",
  vaList: { form: "pointer", size: 4, align: 4 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned long",
    ptrdiff_t: "long",
    intptr_t: "long",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "int",
    intmax_t: "long long",
    int_fast16_t: "short",
    int_fast32_t: "int"
  },
  hasInt128: true,
  longDoubleDigits: 113,
  layout: {
    bitFields: "system-v",
    biggestAlign: 16,
    attributeAlign: 16,
    maxBitIntAlign: 8,
    maxAtomicSize: 8,
    plainDataIsCxx11: true
  },
  macros: {
    __ILP32__: "1",
    _ILP32: "1",
    __wasm__: "1",
    __wasm: "1",
    __wasm32__: "1",
    __wasm32: "1",
    __LITTLE_ENDIAN__: "1"
  }
};

// engine/targets/data/x86_64-linux.json
var x86_64_linux_default = {
  name: "x86_64-linux",
  description: "64-bit x86, Linux",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 8, align: 8 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 16, align: 16 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 8, align: 8 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "tolerated",
  vaList: { form: "array", size: 24, align: 8 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned long",
    ptrdiff_t: "long",
    intptr_t: "long",
    wchar_t: "int",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long"
  },
  libraryTypedefs: {
    wint_t: "unsigned int",
    intmax_t: "long",
    int_fast16_t: "long",
    int_fast32_t: "long"
  },
  hasInt128: true,
  longDoubleDigits: 64,
  layout: {
    bitFields: "system-v",
    biggestAlign: 16,
    attributeAlign: 16,
    maxBitIntAlign: 8,
    maxAtomicSize: 16
  },
  macros: {
    __linux__: "1",
    __linux: "1",
    __gnu_linux__: "1",
    __unix__: "1",
    __unix: "1",
    __ELF__: "1",
    __LP64__: "1",
    _LP64: "1",
    __x86_64__: "1",
    __x86_64: "1",
    __amd64__: "1",
    __amd64: "1"
  }
};

// engine/targets/data/x86_64-windows.json
var x86_64_windows_default = {
  name: "x86_64-windows",
  description: "64-bit x86, Windows with MSVC",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 8, align: 8 }
  },
  charIsSigned: true,
  bigEndian: false,
  gnuExtensions: false,
  importTables: true,
  misalignedAccess: "tolerated",
  vaList: { form: "pointer", size: 8, align: 8 },
  enums: "int",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned long long",
    ptrdiff_t: "long long",
    intptr_t: "long long",
    wchar_t: "unsigned short",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "unsigned short",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longLongLiteralsWrap: true,
  longDoubleDigits: 53,
  layout: {
    bitFields: "microsoft",
    biggestAlign: 16,
    attributeAlign: 16,
    maxBitIntAlign: 8,
    maxAtomicSize: 16
  },
  macros: {
    _WIN32: "1",
    _WIN64: "1",
    _M_X64: "100",
    _M_AMD64: "100",
    _MSC_VER: "1933",
    _MSC_FULL_VER: "193300000",
    _MSC_BUILD: "1",
    _MSC_EXTENSIONS: "1",
    _INTEGRAL_MAX_BITS: "64"
  }
};

// engine/targets/data/xtensa.json
var xtensa_default = {
  name: "xtensa",
  description: "Xtensa, as in the ESP8266 and ESP32",
  kind: "host",
  scalars: {
    bool: { size: 1, align: 1 },
    char: { size: 1, align: 1 },
    short: { size: 2, align: 2 },
    int: { size: 4, align: 4 },
    long: { size: 4, align: 4 },
    "long long": { size: 8, align: 8 },
    __int128: { size: 16, align: 16 },
    half: { size: 2, align: 2 },
    float: { size: 4, align: 4 },
    double: { size: 8, align: 8 },
    "long double": { size: 8, align: 8 },
    __float128: { size: 16, align: 16 },
    pointer: { size: 4, align: 4 }
  },
  charIsSigned: false,
  bigEndian: false,
  gnuExtensions: true,
  importTables: false,
  misalignedAccess: "faults",
  vaList: { form: "struct", size: 12, align: 4 },
  enums: "fitted",
  int32IsDisputed: false,
  typedefs: {
    size_t: "unsigned int",
    ptrdiff_t: "int",
    intptr_t: "int",
    wchar_t: "unsigned short",
    int16_t: "short",
    int32_t: "int",
    int64_t: "long long"
  },
  libraryTypedefs: {
    wint_t: "unsigned int",
    intmax_t: "long long",
    int_fast16_t: "int",
    int_fast32_t: "int"
  },
  hasInt128: false,
  longDoubleDigits: 53,
  layout: {
    bitFields: "system-v",
    biggestAlign: 16,
    attributeAlign: 16,
    maxAtomicSize: 8
  },
  macros: {
    __ELF__: "1",
    __xtensa__: "1",
    __XTENSA__: "1",
    __XTENSA_EL__: "1"
  }
};

// engine/targets/index.ts
var DESCRIBED = [
  x86_64_linux_default,
  aarch64_linux_default,
  arm64_macos_default,
  x86_64_windows_default,
  i686_linux_default,
  armv7_linux_default,
  mips_linux_default,
  wasm32_default,
  cortex_m0_default,
  cortex_m4_default,
  riscv32_default,
  xtensa_default,
  avr_default,
  msp430_default,
  rl78_default,
  stm8_default,
  opencl32_default,
  opencl64_default
];
var DEFAULT_HOST = x86_64_linux_default;
var cudaByHost = /* @__PURE__ */ new WeakMap();
function cudaTargetFor(selected) {
  const host = selected.find(({ kind, scalars }) => kind === "host" && scalars.pointer.size === 8) ?? DEFAULT_HOST;
  let cuda = cudaByHost.get(host);
  if (cuda === void 0) {
    cuda = {
      ...host,
      name: "cuda",
      description: "A CUDA device, with the types of its 64-bit host",
      kind: "cuda",
      gnuExtensions: true,
      misalignedAccess: "faults",
      macros: { ...host.macros, __CUDA_ARCH__: "750" }
    };
    cudaByHost.set(host, cuda);
  }
  return cuda;
}
var TARGETS = [...DESCRIBED, cudaTargetFor([])];
var DEFAULT_TARGETS = [DEFAULT_HOST, armv7_linux_default];
function findTarget(name) {
  return TARGETS.find((target) => target.name === name);
}

export {
  cudaTargetFor,
  TARGETS,
  DEFAULT_TARGETS,
  findTarget
};
