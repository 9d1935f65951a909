import {
  PROFILES
} from "./chunk-STD37DWW.js";

// cli/arguments/commands.ts
var FORMAT_NAMES = ["text", "sarif"];
var THRESHOLDS = ["error", "warning", "note", "never"];
var RULE_FOLDERS = { kind: "paths", description: "Folder of your own rules, added to the built-in ones" };
var COMMANDS = [
  {
    name: "check",
    description: "Scan C, C++, OpenCL and CUDA files",
    operands: { name: "paths", count: "any", description: "Files and folders (default: the working directory)" },
    takesCompilerFlags: true,
    flags: {
      target: { kind: "list", description: "Targets to judge on (default: from evidence in the project)" },
      std: { kind: "list", description: "Language standards, one for each language: c11, gnu++20, cl2.0" },
      profile: { kind: "value", description: "How much to report", choices: PROFILES, default: "recommended" },
      rule: { kind: "list", description: "Run only these rules or families" },
      disable: { kind: "list", description: "Leave out these rules or families" },
      rules: RULE_FOLDERS,
      exclude: { kind: "list", description: "Paths or .gitignore patterns to leave out" },
      format: { kind: "value", description: "Form of the report", choices: FORMAT_NAMES, default: "text" },
      output: { kind: "value", description: "Write the report to this file" },
      "fail-on": {
        kind: "value",
        description: "Lowest level that exits with 1",
        choices: THRESHOLDS,
        default: "warning"
      },
      verbose: { kind: "switch", description: "List all that was not understood, with its place" }
    },
    examples: [
      "castlint check src --target x86_64-windows,cortex-m0,avr",
      "castlint check -Iinclude -DNDEBUG --format sarif --output castlint.sarif"
    ],
    load: () => import("./check-Q7UE3NNI.js")
  },
  {
    name: "rules",
    description: "List the rules",
    flags: { rules: RULE_FOLDERS },
    load: () => import("./rules-BPFB5GVF.js")
  },
  {
    name: "explain",
    description: "Show a rule's help and examples",
    operands: { name: "id", count: "one", description: "A rule, such as cast/pointer-truncation" },
    flags: { rules: RULE_FOLDERS },
    load: () => import("./explain-RJUAOR6U.js")
  },
  {
    name: "targets",
    description: "List the targets",
    flags: {},
    load: () => import("./targets-GVJWHBMY.js")
  },
  {
    name: "test",
    description: "Run the examples in rule files",
    operands: { name: "dir", count: "optional", description: "Folder of your own rules (default: the built-in ones)" },
    flags: {},
    load: () => import("./test-RJNRTTVN.js")
  }
];

export {
  FORMAT_NAMES,
  THRESHOLDS,
  COMMANDS
};
